import { type Statistics } from '../stats/describe.ts';
import type { Drift } from '../stats/drift.ts';
import type { Contender } from './contenders.ts';
import type { RunOutline } from './outline.ts';
import { type HistoryFilter } from './select.ts';
export interface LeaderboardRow extends Contender, Statistics {
    /** Tasks of runs in which it had a ranked attempt. */
    races: number;
    wins: number;
    tooLittleData: boolean;
    drift: Drift;
}
/** A row with fewer races is marked. */
export declare const ENOUGH_RACES = 5;
/** Ordered by the low end of the solve rate's interval, so that one lucky race does not top the board. */
export declare function leaderboard(records: readonly RunOutline[], filter?: HistoryFilter & {
    minRuns?: number;
}): LeaderboardRow[];
/** Each setup's record in a few words, by its name in the records and for the model that it ran with last. */
export declare function agentRecords(records: readonly RunOutline[]): Map<string, string>;
