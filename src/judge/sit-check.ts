import { readFiles } from '../git/objects.ts';
import type { CompareOptions } from './compare.ts';
import type { Check } from './exam.ts';
import { settle, type Settled } from './settle.ts';
import { statusOf } from './suite.ts';
import type { Tester } from './tester.ts';

const MAY_SKIP = /skip|todo|xfail|pending|ignore|\bx(it|describe|test)\b|runIf|expectedFailure/i;

export interface CheckResult extends Settled {
  /** The tree that was tested. */
  tree: string;
}

/** Runs one check on a patched tree, with the check's tests in place of the patch's. */
export async function sitCheck(
  tester: Tester,
  check: Check,
  patched: string,
  options: CompareOptions = {},
): Promise<CheckResult> {
  const { command, baselineTree, excused } = check;
  const tree = await check.withTests(patched);
  const settled = await settle(tester, { command, beforeTree: baselineTree, afterTree: tree, excused, ...options });

  const unproven = check.required?.filter(
    (name) => statusOf(settled.after, name) !== 'passed' && !settled.flaky.includes(name),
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

/** Tests that could not run at the start and are now skipped, although nothing in their file skips. */
async function skippedBySource(tester: Tester, tree: string, { before, after }: Settled): Promise<string[]> {
  const skipped = after.run.tests.filter(({ name, status }) => status === 'skipped' && !before.cases.has(name));
  const files = await readFiles(tester.workspace.store, tree, [...new Set(skipped.flatMap(({ file }) => file ?? []))]);
  return skipped
    .filter(({ file }) => !MAY_SKIP.test(files.get(file ?? '')?.toString() ?? 'skip'))
    .map(({ name }) => name);
}

export function faultsOf({ broken, stillFailing }: Settled): string[] {
  return [...stillFailing, ...broken];
}
