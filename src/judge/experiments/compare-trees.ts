import { compareSuites, type CompareOptions, type Comparison } from '../results/compare.ts';
import { isGreen, namesWith, statusOf, type Suite } from '../results/suite.ts';
import type { Tester } from './tester.ts';

export interface TreeComparison extends Comparison {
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
export function breaksMuch({ broken, before }: Pick<TreeComparison, 'broken' | 'before'>): boolean {
  return broken.length >= 5 && broken.length >= before.cases.size / 4;
}

/** All that keeps a comparison from being a pass. A test that did not run has not passed. */
export function faultsOf({ broken, stillFailing, notRun }: Comparison): string[] {
  return [...stillFailing, ...broken, ...notRun];
}

/**
 * Compares two trees' tests, and reruns both before crediting or blaming. A test whose result differs between
 * runs of one tree is flaky and left out. Credit takes one rerun and blame two, since a false blame costs more.
 */
export async function settle(tester: Tester, trial: Trial): Promise<TreeComparison> {
  const { command, beforeTree, afterTree } = trial;
  for (let reruns = 0; ; reruns++) {
    for (const tree of [beforeTree, afterTree]) await tester.test(command, tree, reruns);
    // Read anew each time, since a rerun may have shown that some titles change.
    const rounds = Array.from({ length: reruns + 1 }, (_, round) => round);
    const runsOf = (tree: string): Promise<Suite[]> =>
      Promise.all(rounds.map((round) => tester.test(command, tree, round)));
    const [[before, ...beforeAgain], [after, ...afterAgain]] = [await runsOf(beforeTree), await runsOf(afterTree)] as [
      [Suite, ...Suite[]],
      [Suite, ...Suite[]],
    ];
    const pairs = [
      ...beforeAgain.map((again) => [before, again] as const),
      ...afterAgain.map((again) => [after, again] as const),
    ];
    const settled = { ...withoutFlaky(compareSuites(before, after, trial), pairs), before, after };
    if (!needsRerun(settled, reruns + 1)) return settled;
  }
}

function withoutFlaky(comparison: Comparison, pairs: (readonly [Suite, Suite])[]): Comparison & { flaky: string[] } {
  // They are named even where they decided nothing.
  const flaky = new Set(
    pairs.flatMap(([first, again]) => [...passedThenFailed(first, again), ...passedThenFailed(again, first)]),
  );
  const steady = (names: string[]): string[] =>
    names.filter((name) => {
      if (pairs.some(([first, again]) => wavers(name, first, again))) flaky.add(name);
      return !flaky.has(name);
    });
  const { fixed, broken, stillFailing, notRun } = comparison;
  const lists = {
    fixed: steady(fixed),
    broken: steady(broken),
    stillFailing: steady(stillFailing),
    notRun: steady(notRun),
  };
  return { ...lists, flaky: [...flaky] };
}

function passedThenFailed(one: Suite, other: Suite): string[] {
  return namesWith(one, 'passed').filter((name) => statusOf(other, name) === 'failed');
}

/** A failure that comes back under another name has not gone away. */
function wavers(name: string, first: Suite, again: Suite): boolean {
  const [earlier, later] = [statusOf(first, name), statusOf(again, name)];
  const failsAnew = (): boolean =>
    !isGreen(again) && namesWith(again, 'failed').some((other) => statusOf(first, other) !== 'failed');
  return earlier !== later && !(earlier === 'failed' && later === undefined && failsAnew());
}

function needsRerun(state: TreeComparison, round: number): boolean {
  const { fixed, broken, stillFailing, notRun, before, after } = state;
  // A hang would cost the whole timeout again, and a failed setup is not tried twice.
  if ([before, after].some(({ run }) => run.result.timedOut || run.setupFailed)) return false;
  if (round === 1) return fixed.length + broken.length + notRun.length > 0;
  return round === 2 && (broken.length > 0 ? !breaksMuch(state) : fixed.length > 0 && stillFailing.length > 0);
}
