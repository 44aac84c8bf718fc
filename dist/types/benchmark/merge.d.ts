import type { SavedRun } from '../record/schema.ts';
import type { JobContext } from '../support/context.ts';
export interface MergeOptions extends JobContext {
    runs: SavedRun[];
    save?: boolean;
}
export declare function joinShards(options: MergeOptions): Promise<SavedRun>;
