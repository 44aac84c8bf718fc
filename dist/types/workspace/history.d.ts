import { type Repository } from '../git/run.ts';
import type { Start, StartingPoint } from './start.ts';
/** Names the base in a worktree, so that an agent can read a large diff for itself. A tag would mislead `git describe`. */
export declare const BASE_REF = "patchrace-base";
export interface History {
    /** A folder of objects that every worktree reads and, in the sandbox, none can write. */
    objects: string;
    /** Object ids by full name. */
    refs: Map<string, string>;
    /** Where a shallow checkout's history is cut off. */
    boundaries: string[];
}
export declare function packHistory(store: Repository, objects: string, point: StartingPoint, start: Start): Promise<History>;
