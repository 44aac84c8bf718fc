import { readFiles } from '../../git/objects.ts';
import type { Check } from '../baseline/baseline.ts';
import { compareTrees } from '../experiments/compare-trees.ts';
import { testedWhole, type Tested } from '../experiments/infer.ts';
import type { Tester } from '../experiments/tester.ts';
import { faultsOf, type CompareOptions, type TreeComparison } from '../results/compare.ts';
import { statusOf } from '../results/suite.ts';

const MAY_SKIP = /skip|todo|xfail|pending|ignore|\bx(it|describe|test)\b|runIf|expectedFailure/i;

interface CheckRequest extends Pick<CompareOptions, 'mayVanish'> {
  patched: string;
  /** The patched tree with the check's tests in place of its own. */
  tested: Tested;
}

export async function runCheck(
  tester: Tester,
  check: Check,
  { patched, tested, mayVanish }: CheckRequest,
): Promise<TreeComparison> {
  const { command, startWithTests, excused } = check;
  const before = testedWhole(tester, command, startWithTests);
  const compared = await compareTrees(tester, { command, before, after: tested }, { excused, mayVanish });
  const { comparison, lifted } = await withOwnCoverage(tester, check, compared, patched);

  const unproven = check.required?.filter(
    (name) =>
      statusOf(comparison.after, name) !== 'passed' && !comparison.flaky.includes(name) && !lifted.includes(name),
  );
  const stillFailing = new Set([
    ...comparison.stillFailing,
    ...(unproven ?? (await skippedBySource(tester, tested.tree, comparison))),
  ]);
  // A flaky test is left out, but a patch that at best makes every target flaky has not fixed them.
  if (comparison.fixed.length === 0) {
    for (const name of check.targets) if (comparison.flaky.includes(name)) stillFailing.add(name);
  }
  return { ...comparison, stillFailing: [...stillFailing] };
}

/** Coverage is measured again with the patch's own tests, since taking them away is what may have lowered it. */
async function withOwnCoverage(
  tester: Tester,
  check: Check,
  comparison: TreeComparison,
  patched: string,
): Promise<{ comparison: TreeComparison; lifted: string[] }> {
  const thresholds = faultsOf(comparison).filter((name) => comparison.after.cases.get(name)?.isThreshold);
  if (thresholds.length === 0) return { comparison, lifted: [] };
  const own = await tester.test(check.command, await check.withHarness(patched));
  const lifted = thresholds.filter(
    (name) => own.cases.get(name)?.isThreshold !== true || own.run.tests.some(({ status }) => status === 'failed'),
  );
  const isLeft = (name: string): boolean => !lifted.includes(name);
  const fixed = comparison.stillFailing.filter((name) => lifted.includes(name) && statusOf(own, name) === 'passed');
  return {
    lifted,
    comparison: {
      ...comparison,
      fixed: [...comparison.fixed, ...fixed],
      broken: comparison.broken.filter(isLeft),
      stillFailing: comparison.stillFailing.filter(isLeft),
    },
  };
}

/** Tests that could not run at the start and are now skipped, although nothing in their file skips. */
async function skippedBySource(tester: Tester, tree: string, { before, after }: TreeComparison): Promise<string[]> {
  const skipped = after.run.tests.filter(({ name, status }) => status === 'skipped' && !before.cases.has(name));
  const files = await readFiles(tester.workspace.store, tree, [...new Set(skipped.flatMap(({ file }) => file ?? []))]);
  return skipped
    .filter(({ file }) => !MAY_SKIP.test(files.get(file ?? '')?.toString() ?? 'skip'))
    .map(({ name }) => name);
}
