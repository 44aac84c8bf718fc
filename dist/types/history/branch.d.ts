import type { SavedRun } from '../record/schema.ts';
import type { JobContext } from '../support/context.ts';
import { type RemoteOptions } from './branch-remote.ts';
export interface BranchOptions extends RemoteOptions {
    branch: string;
}
/** Adds a run, without its transcripts, to a branch of `origin`. It never forces, and adding a run again does nothing. */
export declare function appendToBranch(options: BranchOptions & {
    run: SavedRun;
}): Promise<{
    commit: string;
}>;
/** A temporary copy of the branch, laid out as a store. It is empty if the branch does not exist yet. */
export declare function readBranch(options: BranchOptions & Pick<JobContext, 'onProgress'>): Promise<{
    directory: string;
    close: () => Promise<void>;
}>;
