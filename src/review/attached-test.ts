// Whether a test that a reviewer attached shows a bug.
import { posix } from 'node:path';
import { assertCommandStarted } from '../judge/baseline/command-started.ts';
import type { TestCase } from '../judge/runners/types.ts';
import { hasPerTestResults, type Suite } from '../judge/results/suite.ts';
import { runAgain } from '../judge/experiments/reruns.ts';
import type { Tester } from '../judge/experiments/tester.ts';
import { isTestFile, readRoles, type Roles } from '../roles/roles.ts';
import { listEntries, storeFiles, withChanges } from '../workspace/object-store.ts';
import type { AttachedTest } from './answer.ts';
import { insideTree } from './places.ts';

export interface TestOutcome {
  reproduced: boolean;
  /** What happened, as a sentence. */
  result: string;
}

/** Files that a runner loads for the sake of other tests. */
const SUPPORT_FILE = /(^|\/)(__mocks__|__snapshots__)\/|(^|\/)__init__\.py$/;

/** Runs the project's tests with this one file added. Throws if no test can run at all. */
export async function tryAttachedTest(tester: Tester, command: string, test: AttachedTest): Promise<TestOutcome> {
  const { store, startTree } = tester.workspace;
  const { path, content } = test;
  const roles = await readRoles([], { trees: [], settings: tester.workspace.settings });
  const refusal = findRefusal(path, [...(await listEntries(store, startTree)).keys()], roles);
  if (refusal !== undefined) return notShown(`It was not run: ${refusal}.`);

  const tree = await withChanges(store, startTree, await storeFiles(store, { [path]: content }));
  const suite = await tester.test(command, tree);
  assertCommandStarted('test', command, suite);
  const own = await findOwnCases(suite, path, () => tester.test(command, startTree));
  const failing = own.filter(failsByAssertion);
  if (failing.length === 0) return notShown(explain(suite, own));

  const again = await runAgain(
    tester,
    command,
    tree,
    failing.map(({ name }) => name),
  );
  const steady = failing.find(({ name }) => failsByAssertion(again.cases.get(name)));
  if (steady === undefined) return notShown('It failed once and not again, so it is flaky.');
  return { reproduced: true, result: `"${steady.title}" fails in both of two runs: ${steady.failure?.message ?? ''}` };
}

function notShown(result: string): TestOutcome {
  return { reproduced: false, result };
}

function findRefusal(path: string, tracked: string[], roles: Roles): string | undefined {
  if (insideTree(path, '.') !== path) return 'its path is not inside the repository';
  // Some file systems ignore letter case, and a new file would displace a file or a link in the way of its folder.
  const asFolder = (name: string): string => `${name.toLowerCase()}/`;
  const wanted = asFolder(path);
  if (tracked.map(asFolder).some((name) => name.startsWith(wanted) || wanted.startsWith(name))) {
    return 'it would replace an existing file';
  }
  if (roles.of(path) === 'harness' || SUPPORT_FILE.test(path)) return 'it would change how other tests run';
  return isTestFile(roles, path) ? undefined : 'its path is not that of a test';
}

/** Where a runner names no file, or as in Go only the folder, the file's tests are those that came with it. */
async function findOwnCases(suite: Suite, path: string, runWithout: () => Promise<Suite>): Promise<TestCase[]> {
  const { tests } = suite.run;
  const named = tests.filter(({ file }) => file === path);
  const unnamed = tests.filter(({ file }) => file === undefined || file === posix.dirname(path));
  if (named.length > 0 || unnamed.length === 0) return named;
  const without = await runWithout();
  return unnamed.filter(({ name }) => !without.cases.has(name));
}

function failsByAssertion(test: TestCase | undefined): boolean {
  return test?.status === 'failed' && test.failure?.kind === 'assertion' && test.group !== true;
}

function explain(suite: Suite, own: TestCase[]): string {
  const failure = own.find(({ status }) => status === 'failed')?.failure;
  if (failure?.kind === 'load') return `It does not load: ${failure.message}`;
  if (failure !== undefined) return `It fails, but not by an assertion in a test: ${failure.message}`;
  if (suite.run.result.timedOut) return 'The tests timed out with it.';
  if (!hasPerTestResults(suite)) return 'The test command gives only an exit code, which cannot show an assertion.';
  return own.some(({ status }) => status === 'passed') ? 'It passes.' : 'The test command ran no test in it.';
}
