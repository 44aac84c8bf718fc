/**
 * The exact two-sided p-value of the sign-flip test on differences between -1 and 1: if the two setups were equal,
 * each task's difference could as well have had the other sign.
 */
export declare function signFlipTest(differences: readonly number[]): number;
/** Holm's correction: p-values that can each be held against one threshold, in the order given. */
export declare function holmAdjust(pValues: readonly number[]): number[];
/** How many tasks with differences like these give the sign-flip test four chances in five. Their mean is not zero. */
export declare function tasksNeeded(differences: readonly number[], alpha: number): number;
