import type { Attempt, SavedRun } from '../record/schema.ts';
import type { JobContext } from '../support/context.ts';
export interface ApplyOptions extends JobContext {
    run: SavedRun;
    /** Takes this entry's patch instead of the winner's. */
    agent?: string;
    /** Only checks that the patch would apply. */
    dryRun?: boolean;
}
/** Puts a race's patch in the working tree, uncommitted: all of it, or nothing. */
export declare function applyPatch(options: ApplyOptions): Promise<{
    attempt: Attempt;
    paths: string[];
}>;
