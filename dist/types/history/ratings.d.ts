import { type FittedRating } from '../stats/bradley-terry.ts';
import type { Contender } from './contenders.ts';
import type { RunOutline } from './outline.ts';
import { type HistoryFilter } from './select.ts';
export interface RatingRow extends Contender {
    elo: number;
    /** Null for a contender that has met no rival. */
    bradleyTerry: FittedRating | null;
    /** Races with at least one ranked rival. */
    races: number;
    tooLittleData: boolean;
}
/** Highest Elo first. `resetAt` is a history's `ratingsResetAt`: only runs that started later count. */
export declare function ratings(records: readonly RunOutline[], { resetAt, ...filter }?: Omit<HistoryFilter, 'agent'> & {
    resetAt?: string;
}): RatingRow[];
