import type { JobContext } from '../support/context.ts';
import { type Repository } from './run.ts';
/** The repository that contains `cwd`, bare or not, if there is one. */
export declare function findRepository({ cwd, env, signal }: JobContext): Promise<Repository | undefined>;
export declare function openRepository(context: JobContext): Promise<Repository>;
