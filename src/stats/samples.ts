import type { Attempt, TestEvidence } from '../record/schema.ts';

/** What statistics read of an attempt. Every `Attempt` is one. */
export type Trial = Pick<Attempt, 'task' | 'agent' | 'outcome' | 'score' | 'seconds' | 'cost' | 'tokens'> & {
  tests: Pick<TestEvidence, 'fixed' | 'broken'>;
};

/** Adds in order of size, so that rounding does not depend on the order given. */
export function sum(values: readonly number[]): number {
  // A history has thousands of sums of one or two values, whose order cannot matter.
  if (values.length <= 2) return (values[0] ?? 0) + (values[1] ?? 0);
  return new Float64Array(values).sort().reduce((total, value) => total + value, 0);
}

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

export function meanOrNull(values: readonly number[]): number | null {
  return values.length === 0 ? null : mean(values);
}

/** The sample standard deviation of two or more values. */
export function standardDeviation(values: readonly number[]): number {
  const centre = mean(values);
  return Math.sqrt(sum(values.map((value) => (value - centre) ** 2)) / (values.length - 1));
}

export function countSolved(trials: readonly Pick<Trial, 'outcome'>[]): number {
  return trials.filter(({ outcome }) => outcome === 'solved').length;
}

export function scoresOf(trials: readonly Pick<Trial, 'score'>[]): number[] {
  return trials.map(({ score }) => score).filter((score) => score !== null);
}

/** Every unordered pair, each in the order of the list. */
export function pairsOf<Item>(items: readonly Item[]): [Item, Item][] {
  return items.flatMap((first, index) => items.slice(index + 1).map((second): [Item, Item] => [first, second]));
}
