import type { JobContext } from '../support/context.ts';
import { type Repository } from './run.ts';
/** For `rev-parse`, whose last line is then the folder. Without a work tree the second fails, after the first is answered. */
export declare const LOCATION_FLAGS: string[];
/** The repository that contains `cwd`, bare or not, if there is one. */
export declare function findRepository({ cwd, env, signal }: JobContext): Promise<Repository | undefined>;
export declare function openRepository(context: JobContext): Promise<Repository>;
/** The checkout and its git directory, which lies elsewhere when the checkout is itself a worktree. */
export declare function repositoryPaths(repository: Repository): Promise<string[]>;
