import type { RunOutline } from './outline.ts';
import { type HistoryFilter } from './select.ts';
/** Runs of every kind, newest first. A shard is left out once its merged record is there. */
export declare function listRuns(records: readonly RunOutline[], filter?: HistoryFilter & {
    limit?: number;
}): RunOutline[];
