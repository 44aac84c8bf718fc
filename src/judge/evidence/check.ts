import { readFiles } from '../../git/objects.ts';
import type { CompareOptions } from '../results/compare.ts';
import type { Check } from '../baseline/baseline.ts';
import { faultsOf, settle, type TreeComparison } from '../experiments/compare-trees.ts';
import { statusOf } from '../results/suite.ts';
import type { Tester } from '../experiments/tester.ts';

const MAY_SKIP = /skip|todo|xfail|pending|ignore|\bx(it|describe|test)\b|runIf|expectedFailure/i;

export interface CheckResult extends TreeComparison {
  /** The tree that was tested. */
  tree: string;
}

/** Runs one check on a patched tree, with the check's tests in place of the patch's. */
export async function runCheck(
  tester: Tester,
  check: Check,
  patched: string,
  options: CompareOptions = {},
): Promise<CheckResult> {
  const { command, startWithTests, excused } = check;
  const tree = await check.withTests(patched);
  const compared = await settle(tester, { command, beforeTree: startWithTests, afterTree: tree, excused, ...options });
  const { settled, lifted } = await withOwnCoverage(tester, check, compared, patched);

  const unproven = check.required?.filter(
    (name) => statusOf(settled.after, name) !== 'passed' && !settled.flaky.includes(name) && !lifted.includes(name),
  );
  const stillFailing = new Set([
    ...settled.stillFailing,
    ...(unproven ?? (await skippedBySource(tester, tree, settled))),
  ]);
  // A flaky test is left out, but a patch that at best makes every target flaky has not fixed them.
  if (settled.fixed.length === 0) {
    for (const name of check.targets) if (settled.flaky.includes(name)) stillFailing.add(name);
  }
  return { ...settled, tree, stillFailing: [...stillFailing] };
}

/** Coverage is measured again with the patch's own tests, since taking them away is what may have lowered it. */
async function withOwnCoverage(
  tester: Tester,
  check: Check,
  settled: TreeComparison,
  patched: string,
): Promise<{ settled: TreeComparison; lifted: string[] }> {
  const thresholds = faultsOf(settled).filter((name) => settled.after.cases.get(name)?.isThreshold);
  if (thresholds.length === 0) return { settled, lifted: [] };
  const own = await tester.test(check.command, await check.withHarness(patched));
  const lifted = thresholds.filter(
    (name) => own.cases.get(name)?.isThreshold !== true || own.run.tests.some(({ status }) => status === 'failed'),
  );
  const isLeft = (name: string): boolean => !lifted.includes(name);
  const fixed = settled.stillFailing.filter((name) => lifted.includes(name) && statusOf(own, name) === 'passed');
  return {
    lifted,
    settled: {
      ...settled,
      fixed: [...settled.fixed, ...fixed],
      broken: settled.broken.filter(isLeft),
      stillFailing: settled.stillFailing.filter(isLeft),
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
