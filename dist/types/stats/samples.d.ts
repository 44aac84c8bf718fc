import type { Attempt, TestEvidence } from '../record/schema.ts';
/** What statistics read of an attempt. Every `Attempt` is one. */
export type Trial = Pick<Attempt, 'task' | 'agent' | 'outcome' | 'score' | 'seconds' | 'cost' | 'tokens'> & {
    tests: Pick<TestEvidence, 'fixed' | 'broken'>;
};
/** Adds in order of size, so that rounding does not depend on the order given. */
export declare function sum(values: readonly number[]): number;
export declare function mean(values: readonly number[]): number;
export declare function meanOrNull(values: readonly number[]): number | null;
/** The sample standard deviation of two or more values. */
export declare function standardDeviation(values: readonly number[]): number;
export declare function countSolved(trials: readonly Pick<Trial, 'outcome'>[]): number;
export declare function scoresOf(trials: readonly Pick<Trial, 'score'>[]): number[];
/** Every unordered pair, each in the order of the list. */
export declare function pairsOf<Item>(items: readonly Item[]): [Item, Item][];
