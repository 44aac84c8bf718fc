import { normalQuantile } from './distributions.ts';
import { mean, sum } from './samples.ts';

/** Every rate out of ten trials or fewer is a whole number of these steps. */
const STEPS = 2520;
/** Bounds the work of one test. Past it, differences are rounded to coarser steps. */
const MAX_OPERATIONS = 20_000_000;
const POWER = 0.8;

/**
 * The exact two-sided p-value of the sign-flip test on differences between -1 and 1: if the two setups were equal,
 * each task's difference could as well have had the other sign.
 */
export function signFlipTest(differences: readonly number[]): number {
  const steps = toWholeSteps(differences);
  const sizes = steps.map(Math.abs).sort((left, right) => left - right);
  const smallerSide = (sum(sizes) - Math.abs(sum(steps))) / 2;

  // chances[n] is the chance that the tasks given a minus sign add up to n.
  const chances = new Float64Array(smallerSide + 1);
  chances[0] = 1;
  for (const size of sizes) {
    for (let total = smallerSide; total >= 0; total -= 1) {
      const reached = total >= size ? (chances[total - size] ?? 0) : 0;
      chances[total] = ((chances[total] ?? 0) + reached) / 2;
    }
  }
  return Math.min(1, 2 * chances.reduce((total, chance) => total + chance));
}

/** Rounds both signs alike, so the test stays exact for the rounded values. */
function toWholeSteps(differences: readonly number[]): number[] {
  const scale = (values: readonly number[], factor: number): number[] =>
    values.map((value) => Math.sign(value) * Math.round(Math.abs(value) * factor)).filter((value) => value !== 0);
  const fine = scale(differences, STEPS);
  const steps = scale(fine, 1 / fine.map(Math.abs).reduce(greatestCommonDivisor, 0));
  const sizes = steps.map(Math.abs);
  const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
  const affordable = Math.max(MAX_OPERATIONS / (sum(sizes) * sizes.length), 10 / largest);
  return affordable < 1 ? scale(steps, affordable) : steps;
}

function greatestCommonDivisor(left: number, right: number): number {
  return right === 0 ? left : greatestCommonDivisor(right, left % right);
}

/** Holm's correction: p-values that can each be held against one threshold, in the order given. */
export function holmAdjust(pValues: readonly number[]): number[] {
  const adjusted = new Map<number, number>();
  let highest = 0;
  for (const [position, p] of pValues.toSorted((left, right) => left - right).entries()) {
    highest = Math.max(highest, Math.min(1, p * (pValues.length - position)));
    adjusted.set(p, highest);
  }
  return pValues.map((p) => adjusted.get(p) ?? 1);
}

/** How many tasks with differences like these give the sign-flip test four chances in five. Their mean is not zero. */
export function tasksNeeded(differences: readonly number[], alpha: number): number {
  const gap = Math.abs(mean(differences));
  const meanSquare = mean(differences.map((difference) => difference ** 2));
  const spread = Math.sqrt(Math.max(0, meanSquare - gap ** 2));
  const byPower = ((normalQuantile(1 - alpha / 2) * Math.sqrt(meanSquare) + normalQuantile(POWER) * spread) / gap) ** 2;
  // However clear the gap, n tasks that differ cannot give a p-value below 2 / 2ⁿ.
  const differing = differences.filter((difference) => difference !== 0).length;
  const byCount = (Math.ceil(Math.log2(2 / alpha)) * differences.length) / differing;
  return Math.ceil(Math.max(byPower, byCount));
}
