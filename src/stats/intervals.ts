import { normalQuantile, studentQuantile } from './distributions.ts';
import { mean, standardDeviation } from './samples.ts';

/** A 95% confidence interval. */
export interface Interval {
  low: number;
  high: number;
}

/** The chance of a false finding that every test and interval allows. */
export const ALPHA = 0.05;
export const Z_95 = normalQuantile(1 - ALPHA / 2);

export function wilsonInterval(successes: number, trials: number): Interval {
  const centre = successes + Z_95 ** 2 / 2;
  const margin = Z_95 * Math.sqrt((successes * (trials - successes)) / trials + Z_95 ** 2 / 4);
  const total = trials + Z_95 ** 2;
  return {
    low: successes === 0 ? 0 : (centre - margin) / total,
    high: successes === trials ? 1 : (centre + margin) / total,
  };
}

/** Student's interval for a mean, cut to the range that the values can have. One value gives none. */
export function meanInterval(values: readonly number[], range: Interval): Interval | null {
  if (values.length < 2) return null;
  const centre = mean(values);
  const error = standardDeviation(values) / Math.sqrt(values.length);
  const margin = studentQuantile(1 - ALPHA / 2, values.length - 1) * error;
  return { low: Math.max(range.low, centre - margin), high: Math.min(range.high, centre + margin) };
}

/**
 * An interval for the mean of per-task differences, each within ±`limit`. A few tasks often differ by the very same
 * amount, which would give a width of zero, so one imagined task is added on each side, as large as the largest seen.
 */
export function differenceInterval(differences: readonly number[], limit: number): Interval | null {
  if (differences.length < 2) return null;
  const largest = differences.reduce((most, difference) => Math.max(most, Math.abs(difference)), 0) || limit;
  return meanInterval([...differences, largest, -largest], { low: -limit, high: limit });
}
