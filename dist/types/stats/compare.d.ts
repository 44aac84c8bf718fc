import { type Interval } from './intervals.ts';
import { type Trial } from './samples.ts';
/** Two setups on the tasks that both were ranked on. Differences are `first` minus `second`. */
export interface Comparison {
    first: string;
    second: string;
    tasks: number;
    /** In solve rate, from -1 to 1. Null when they share no task. */
    difference: number | null;
    interval: Interval | null;
    /** Cohen's h: 0.2 is small, 0.5 medium, 0.8 large. */
    effectSize: number | null;
    /** In points. It describes, and decides nothing. */
    scoreDifference: number | null;
    scoreInterval: Interval | null;
    pValue: number;
    /** Corrected for all the comparisons made together. */
    adjustedPValue: number;
    /** Null for "not enough evidence". */
    better: string | null;
    /** Without a `better`: about how many more tasks would show a `difference` in solve rate of this size. */
    moreTasks: {
        tasks: number;
        difference: number;
    } | null;
}
/** Compares the given pairs of setups as one family. */
export declare function compareSetups(trials: readonly Trial[], pairs: readonly (readonly [string, string])[]): Comparison[];
