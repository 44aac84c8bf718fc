import type { Cost, Tokens } from '../record/schema.ts';
import { type Interval } from './intervals.ts';
import { type Trial } from './samples.ts';
/** The figures of one setup's attempts. Each is null where there is nothing to work it out from. */
export interface Statistics {
    /** Ranked attempts. Everything below but `unranked` is about these alone. */
    attempts: number;
    /** Attempts that ended as `error` or `stopped`. */
    unranked: number;
    tasks: number;
    solved: number;
    solveRate: number | null;
    solveRateInterval: Interval | null;
    meanScore: number | null;
    scoreDeviation: number | null;
    scoreInterval: Interval | null;
    /** The chance that two trials of one task agree on whether it is solved. */
    consistency: number | null;
    /** The chance that at least one of k trials solves a task. */
    passAtK: {
        k: number;
        rate: number;
    }[];
    testsFixed: number;
    testsBroken: number;
    /** Over the attempts that reported tokens. */
    meanTokens: Tokens | null;
    meanSeconds: number | null;
    secondsPerSolved: number | null;
    meanCost: Cost;
    /** What all the attempts cost, failures included, per solved one. */
    costPerSolved: Cost | null;
    /** Attempts whose cost is unknown. */
    unknownCosts: number;
}
export declare function describeTrials(all: readonly Trial[]): Statistics;
