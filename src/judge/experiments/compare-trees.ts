import { breaksMuch, compareSuites, faultsOf, type CompareOptions, type TreeComparison } from '../results/compare.ts';
import { hidesTests } from '../results/suite.ts';
import type { Tested } from './infer.ts';
import { findFlaky, withSteadyTitles } from './reruns.ts';
import type { Tester } from './tester.ts';

export interface Sides {
  command: string;
  before: Tested;
  after: Tested;
}

interface Options extends CompareOptions {
  /** Nobody is credited with what is fixed, so that needs no rerun. */
  faultsOnly?: boolean;
}

/**
 * Compares two trees' tests, and reruns those concerned on both before crediting or blaming. A test whose result differs
 * between runs of one tree is flaky and left out. Credit takes one rerun and blame two, since a false blame costs more.
 */
export function compareTrees(tester: Tester, sides: Sides, options: Options = {}): Promise<TreeComparison> {
  return withSteadyTitles(tester, async () => {
    const learnt = tester.titlesLearnt();
    const [before, after] = [await sides.before.read(), await sides.after.read()];
    const compared = compareSuites(before, after, options);
    let state: TreeComparison = { ...compared, ...(options.faultsOnly && { fixed: [] }), flaky: [], before, after };
    const names = [...worthConfirming(state), ...faultsOf(state)];
    for (let times = 1; needsRerun(state, times) && learnt === tester.titlesLearnt(); times++) {
      const reruns = { command: sides.command, trees: [sides.after, sides.before], names, times };
      state = withoutFlaky(state, await findFlaky(tester, reruns));
    }
    return state;
  });
}

/** One file that does not load can keep a whole suite from running. What was mended is that file, and not the rest. */
function worthConfirming({ fixed, before, after }: TreeComparison): string[] {
  const mended = new Set(before.run.tests.filter(hidesTests).map(({ file }) => file));
  const concerned = fixed.filter((name) => before.cases.has(name) || mended.has(after.cases.get(name)?.file));
  return concerned.length > 0 ? concerned : fixed;
}

function withoutFlaky(state: TreeComparison, flaky: ReadonlySet<string>): TreeComparison {
  const steady = (names: string[]): string[] => names.filter((name) => !flaky.has(name));
  return {
    ...state,
    fixed: steady(state.fixed),
    broken: steady(state.broken),
    stillFailing: steady(state.stillFailing),
    notRun: steady(state.notRun),
    flaky: [...new Set([...state.flaky, ...flaky])],
  };
}

function needsRerun(state: TreeComparison, times: number): boolean {
  const { fixed, broken, stillFailing, notRun, before, after } = state;
  // A hang would cost the whole timeout again, and a failed setup is not tried twice.
  if ([before, after].some(({ run }) => run.result.timedOut || run.setupFailed)) return false;
  if (times === 1) return fixed.length + broken.length + notRun.length > 0;
  return times === 2 && (broken.length > 0 ? !breaksMuch(state) : fixed.length > 0 && stillFailing.length > 0);
}
