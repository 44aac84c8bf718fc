/** A 95% confidence interval. */
export interface Interval {
    low: number;
    high: number;
}
/** The chance of a false finding that every test and interval allows. */
export declare const ALPHA = 0.05;
export declare const Z_95: number;
export declare function wilsonInterval(successes: number, trials: number): Interval;
/** Student's interval for a mean, cut to the range that the values can have. One value gives none. */
export declare function meanInterval(values: readonly number[], range: Interval): Interval | null;
/**
 * An interval for the mean of per-task differences, each within ±`limit`. A few tasks often differ by the very same
 * amount, which would give a width of zero, so one imagined task is added on each side, as large as the largest seen.
 */
export declare function differenceInterval(differences: readonly number[], limit: number): Interval | null;
