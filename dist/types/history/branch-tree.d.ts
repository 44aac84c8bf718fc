import { type Repository } from '../git/run.ts';
import type { SavedRun } from '../record/schema.ts';
import { PatchraceError } from '../support/errors.ts';
/** Writes a run's files, without transcripts, as a tree object. `staging` is a folder that does not exist yet. */
export declare function writeRunTree(mirror: Repository, run: SavedRun, staging: string): Promise<string>;
/** Refuses a commit that holds anything but results. An empty one is a fresh start. */
export declare function checkHoldsResults(mirror: Repository, tip: string, branch: string): Promise<void>;
export declare function notForResults(branch: string, reason: string): PatchraceError;
/** A commit that adds the run on top of `tip`, or `tip` itself if the run is there already. It reads no blob. */
export declare function commitRun(mirror: Repository, tip: string | undefined, run: {
    id: string;
    tree: string;
}): Promise<string>;
