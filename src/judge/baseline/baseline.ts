// A baseline is what every patch of one task is judged against. It is set before any agent starts.
import { posix } from 'node:path';
import { readFiles } from '../../git/objects.ts';
import { PatchraceError } from '../../support/errors.ts';
import { isNamedAsTest } from '../../roles/names.ts';
import { inFolder } from '../../workspace/commands.ts';
import { listEntries, storeFiles, withChanges } from '../../workspace/object-store.ts';
import { readRules, withTestsOf, type SwapRules } from '../experiments/swap-tests.ts';
import { assertCommandStarted } from './command-started.ts';
import { examineRedStart } from './red-start.ts';
import { hasPerTestResults, isGreen, namesWith, type Suite } from '../results/suite.ts';
import { testedWhole } from '../experiments/infer.ts';
import { findFlaky, withSteadyTitles } from '../experiments/reruns.ts';
import type { Tester } from '../experiments/tester.ts';

/** One command, and the tests that it is run with whatever a patch did to them. */
export interface Check {
  command: string;
  /** A patched tree with this check's tests in place. */
  withTests(tree: string): Promise<string>;
  /** A patched tree with its own tests, and the start's way of running them. */
  withHarness(tree: string): Promise<string>;
  startWithTests: string;
  atStart: Suite;
  /** Tests that fail at the start and have to pass. */
  targets: string[];
  /** Tests whose failure is charged to nobody. */
  excused: ReadonlySet<string>;
  flaky: string[];
  /** Tests that have to pass although they cannot even run at the start. */
  required?: string[];
}

export interface Baseline {
  tester: Tester;
  rules: SwapRules;
  /** The start's own tests. A replay has only hidden ones. */
  visible?: Check;
  hidden?: Check;
  /** The start has no tests for the command to run, so a patch brings its own. */
  testsAbsent: boolean;
  /** What the start's failures leave in doubt. */
  cautions: string[];
}

export interface BaselineRequest {
  /** What the agents are asked to do. */
  description: string;
  verifyCommand?: string;
  verifyFiles?: Record<string, string>;
}

export function noTestCommand(): PatchraceError {
  return new PatchraceError(
    'No test command is set, and none could be detected in the workflows or the manifests.',
    'Set test_command, or pass --test-command.',
  );
}

export async function setBaseline(tester: Tester, request: BaselineRequest): Promise<Baseline> {
  const { store, startTree, commands, settings } = tester.workspace;
  const hasHidden = request.verifyCommand !== undefined || Object.keys(request.verifyFiles ?? {}).length > 0;
  const verifyCommand = hasHidden ? (inFolder(commands.folder, request.verifyCommand) ?? commands.test) : undefined;
  if (commands.test === undefined && verifyCommand === undefined) throw noTestCommand();

  const atStart = commands.test === undefined ? undefined : await runFirstTime(tester, commands.test, startTree);
  const known = await readRules(tester.workspace, startTree, { suite: atStart, moreCommands: [verifyCommand] });
  const rules: SwapRules = { ...known, expected: settings.expected_test_changes };
  const baseline: Baseline = { tester, rules, testsAbsent: atStart === undefined, cautions: [] };

  if (commands.test !== undefined && atStart !== undefined) {
    baseline.testsAbsent = await areTestsAbsent(tester, commands.test, atStart, rules);
    const visibleRules: SwapRules = baseline.testsAbsent ? { ...rules, keepNew: 'tests-and-harness' } : rules;
    const facts = {
      command: commands.test,
      description: request.description,
      testsAbsent: baseline.testsAbsent,
      rules,
    };
    const { excused, cautions } = isGreen(atStart)
      ? { excused: [], cautions: [] }
      : await examineRedStart(tester, facts);
    baseline.cautions = cautions;
    baseline.visible = await createCheck(baseline, commands.test, excused, (tree) =>
      withTestsOf(store, tree, startTree, visibleRules),
    );
  }
  if (verifyCommand !== undefined) {
    const files = await storeFiles(store, request.verifyFiles ?? {});
    const hiddenRules: SwapRules = baseline.testsAbsent ? { ...rules, keepNew: 'tests' } : rules;
    baseline.hidden = await createCheck(baseline, verifyCommand, [], async (tree) =>
      withChanges(store, await withTestsOf(store, tree, startTree, hiddenRules), files),
    );
    await tester.workspace.setUp();
  }
  await checkLintStarts(tester);
  return baseline;
}

/** The first run of the tests, which also shows whether their command exists. */
export async function runFirstTime(tester: Tester, command: string, tree: string): Promise<Suite> {
  const suite = await tester.test(command, tree);
  assertCommandStarted('test', command, suite, tester.workspace.commands.testSource);
  return suite;
}

export async function checkLintStarts(tester: Tester): Promise<void> {
  const { commands, startTree } = tester.workspace;
  if (commands.lint !== undefined)
    assertCommandStarted('lint', commands.lint, await tester.lint(commands.lint, startTree));
}

export async function createCheck(
  { tester, rules }: Pick<Baseline, 'tester' | 'rules'>,
  command: string,
  excused: string[],
  withTests: Check['withTests'],
): Promise<Check> {
  const { store, startTree } = tester.workspace;
  const startWithTests = await withTests(startTree);
  tester.trust(startWithTests);
  const tested = testedWhole(tester, command, startWithTests);
  const { atStart, flaky, targets } = await withSteadyTitles(tester, async () => {
    const atStart = await tested.read();
    const names = namesWith(atStart, 'failed').filter((name) => !excused.includes(name));
    const isSure = names.length === 0 || atStart.run.result.timedOut;
    const wavering = isSure ? new Set() : await findFlaky(tester, { command, trees: [tested], names, times: 1 });
    return {
      atStart,
      flaky: names.filter((name) => wavering.has(name)),
      targets: names.filter((name) => !wavering.has(name)),
    };
  });
  const withHarness = (tree: string): Promise<string> =>
    withTestsOf(store, tree, startTree, { ...rules, harnessOnly: true });
  return {
    command,
    withTests,
    withHarness,
    startWithTests,
    atStart,
    targets,
    flaky,
    excused: new Set([...excused, ...flaky]),
  };
}

async function areTestsAbsent(tester: Tester, command: string, atStart: Suite, rules: SwapRules): Promise<boolean> {
  const { store, startTree } = tester.workspace;
  const paths = [...(await listEntries(store, startTree)).keys()];
  if (atStart.run.tests.some(({ failure }) => failure?.kind !== 'load')) return false;
  if (!paths.some((path) => isNamedAsTest(path) || rules.commandFiles.has(path) || rules.collected.has(path)))
    return true;
  if (hasPerTestResults(atStart) && atStart.run.tests.length === 0 && atStart.run.complete) return true;
  const named = command
    .split(/[\s"']+/)
    .filter((word) => isNamedAsTest(word) && /\.\w+$/.test(word) && !word.includes('*'));
  const present = await readFiles(
    store,
    startTree,
    named.map((word) => posix.normalize(word)),
  );
  return !isGreen(atStart) && present.size < named.length;
}
