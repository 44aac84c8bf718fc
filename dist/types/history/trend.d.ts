import { type Drift } from '../stats/drift.ts';
import type { Contender } from './contenders.ts';
import type { RunOutline } from './outline.ts';
import { type Career, type HistoryFilter } from './select.ts';
/** A contender's ranked attempts in one run. */
export interface TrendPoint {
    run: string;
    startedAt: string;
    tasks: string[];
    attempts: number;
    solved: number;
    meanScore: number | null;
}
export interface TrendRow extends Contender {
    /** Oldest first. */
    points: TrendPoint[];
    drift: Drift;
}
/** Each contender's results over time, in order of name. */
export declare function trend(records: readonly RunOutline[], filter?: HistoryFilter): TrendRow[];
/** Holds the newest quarter of a contender's runs (10 to 50 of them, and never more than half) against the rest. */
export declare function driftOf(career: Career): Drift;
