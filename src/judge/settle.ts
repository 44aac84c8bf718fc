import { compareSuites, type CompareOptions, type Comparison } from './compare.ts';
import { namesWith, statusOf, type Suite } from './suite.ts';
import type { Tester } from './tester.ts';

export interface Settled extends Comparison {
  flaky: string[];
  before: Suite;
  after: Suite;
}

export interface Trial extends CompareOptions {
  command: string;
  beforeTree: string;
  afterTree: string;
}

/** Whether so much broke that chance cannot be the cause. */
export function breaksMuch({ broken, before }: Pick<Settled, 'broken' | 'before'>): boolean {
  return broken.length >= 5 && broken.length >= before.cases.size / 4;
}

/**
 * Compares two trees' tests, and reruns both before crediting or blaming. A test whose result differs between
 * runs of one tree is flaky and left out. Credit takes one rerun and blame two, since a false blame costs more.
 */
export async function settle(tester: Tester, trial: Trial): Promise<Settled> {
  const { command, beforeTree, afterTree } = trial;
  const before = await tester.test(command, beforeTree);
  const after = await tester.test(command, afterTree);
  let comparison = compareSuites(before, after, trial);
  const flaky = new Set<string>();

  for (let round = 1; needsRerun({ ...comparison, before, after }, round); round++) {
    const beforeAgain = await tester.test(command, beforeTree, round);
    const afterAgain = await tester.test(command, afterTree, round);
    const wavers = (name: string): boolean =>
      statusOf(before, name) !== statusOf(beforeAgain, name) || statusOf(after, name) !== statusOf(afterAgain, name);
    const steady = (names: string[]): string[] => {
      for (const name of names.filter(wavers)) flaky.add(name);
      return names.filter((name) => !wavers(name));
    };
    for (const name of [...flipped(before, beforeAgain), ...flipped(after, afterAgain)]) flaky.add(name);
    comparison = {
      fixed: steady(comparison.fixed),
      broken: steady(comparison.broken),
      stillFailing: steady(comparison.stillFailing),
    };
  }
  return { ...comparison, flaky: [...flaky], before, after };
}

/** Tests that pass in one run and fail in the other. They are named even where they decided nothing. */
function flipped(first: Suite, second: Suite): string[] {
  const passedThenFailed = (one: Suite, other: Suite): string[] =>
    namesWith(one, 'passed').filter((name) => statusOf(other, name) === 'failed');
  return [...passedThenFailed(first, second), ...passedThenFailed(second, first)];
}

function needsRerun(state: Omit<Settled, 'flaky'>, round: number): boolean {
  const { fixed, broken, stillFailing, before, after } = state;
  // A hang would cost the whole timeout again.
  if (before.run.result.timedOut || after.run.result.timedOut) return false;
  if (round === 1) return fixed.length + broken.length > 0;
  return round === 2 && (broken.length > 0 ? !breaksMuch(state) : fixed.length > 0 && stillFailing.length > 0);
}
