// An exam is what every patch of one task is judged against. It is set before any agent starts.
import { posix } from 'node:path';
import { readFiles } from '../git/objects.ts';
import { PatchraceError } from '../support/errors.ts';
import { isTestPath } from '../support/test-paths.ts';
import { listEntries, storeFiles, treeOf, withChanges } from '../workspace/object-store.ts';
import { SetupError } from '../workspace/template.ts';
import { withTestsOf, type GuardRules } from './guard.ts';
import { findCommandFiles, findReportedTestFiles } from './harness-files.ts';
import { assertCommandStarted } from './preflight.ts';
import { COMMAND_CASE, hasPerTestResults, namesWith, statusOf, type Suite } from './suite.ts';
import type { Tester } from './tester.ts';

/** One command, and the tests that it is run with whatever a patch did to them. */
export interface Check {
  command: string;
  /** A patched tree with this check's tests in place. */
  withTests(tree: string): Promise<string>;
  baselineTree: string;
  baseline: Suite;
  /** Tests that fail at the start and have to pass. */
  targets: string[];
  /** Tests whose failure is charged to nobody. */
  excused: ReadonlySet<string>;
  flaky: string[];
  /** Tests that have to pass although they cannot even run at the start. */
  required?: string[];
}

export interface Exam {
  tester: Tester;
  rules: GuardRules;
  /** The start's own tests. A replay has only hidden ones. */
  visible?: Check;
  hidden?: Check;
  /** The start has no tests for the command to run, so a patch brings its own. */
  testsAbsent: boolean;
}

export interface ExamRequest {
  /** The merge base of the change that the start contains. What fails there too is charged to nobody. */
  base?: string;
  verifyCommand?: string;
  verifyFiles?: Record<string, string>;
}

export function noTestCommand(): PatchraceError {
  return new PatchraceError(
    'No test command is set, and none could be detected.',
    'Set test_command, or pass --test-command.',
  );
}

export async function setExam(tester: Tester, request: ExamRequest): Promise<Exam> {
  const { store, startTree, commands, settings } = tester.workspace;
  const hasHidden = request.verifyCommand !== undefined || Object.keys(request.verifyFiles ?? {}).length > 0;
  const verifyCommand = hasHidden ? (request.verifyCommand ?? commands.test) : undefined;
  const lines = [commands.test, verifyCommand].filter((line) => line !== undefined);
  if (lines.length === 0) throw noTestCommand();

  const knownFiles = await findCommandFiles(store, startTree, lines);
  const rules: GuardRules = { knownFiles, expected: settings.expected_test_changes };
  const exam: Exam = { tester, rules, testsAbsent: commands.test === undefined };

  if (commands.test !== undefined) {
    const baseline = await runBaseline(tester, commands.test, startTree);
    for (const path of await findReportedTestFiles(store, startTree, baseline)) knownFiles.add(path);
    exam.testsAbsent = await areTestsAbsent(tester, commands.test, baseline, rules);
    const visibleRules: GuardRules = exam.testsAbsent ? { ...rules, keepNew: 'tests-and-harness' } : rules;
    const excused =
      request.base === undefined ? [] : await failuresAtBase(tester, commands.test, request.base, baseline);
    exam.visible = await createCheck(tester, commands.test, excused, (tree) =>
      withTestsOf(store, tree, startTree, visibleRules),
    );
  }
  if (verifyCommand !== undefined) {
    const files = await storeFiles(store, request.verifyFiles ?? {});
    const hiddenRules: GuardRules = exam.testsAbsent ? { ...rules, keepNew: 'tests' } : rules;
    exam.hidden = await createCheck(tester, verifyCommand, [], async (tree) =>
      withChanges(store, await withTestsOf(store, tree, startTree, hiddenRules), files),
    );
  }
  await checkLintStarts(tester);
  return exam;
}

/** The first run of the tests, which also shows whether their command exists. */
export async function runBaseline(tester: Tester, command: string, tree: string): Promise<Suite> {
  const suite = await tester.test(command, tree);
  if (suite.run.tests.length === 0) assertCommandStarted('test', command, suite.run.result);
  return suite;
}

export async function checkLintStarts(tester: Tester): Promise<void> {
  const { commands, startTree } = tester.workspace;
  if (commands.lint !== undefined)
    assertCommandStarted('lint', commands.lint, await tester.run(commands.lint, startTree));
}

export async function createCheck(
  tester: Tester,
  command: string,
  excused: string[],
  withTests: Check['withTests'],
): Promise<Check> {
  const baselineTree = await withTests(tester.workspace.startTree);
  const baseline = await tester.test(command, baselineTree);
  const isExcused = new Set(excused);
  const failing = namesWith(baseline, 'failed').filter((name) => !isExcused.has(name));
  const again =
    failing.length === 0 || baseline.run.result.timedOut ? baseline : await tester.test(command, baselineTree, 1);
  const flaky = failing.filter((name) => statusOf(again, name) !== 'failed');
  const targets = failing.filter((name) => statusOf(again, name) === 'failed');
  return { command, withTests, baselineTree, baseline, targets, flaky, excused: new Set([...excused, ...flaky]) };
}

async function failuresAtBase(tester: Tester, command: string, base: string, baseline: Suite): Promise<string[]> {
  // Two equal exit codes do not show that the failure is the same one.
  if (namesWith(baseline, 'failed').length === 0 || !hasPerTestResults(baseline)) return [];
  try {
    return namesWith(await tester.test(command, await treeOf(tester.workspace.store, base)), 'failed');
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    tester.workspace.warnings.add(
      'Setup fails at the base commit, so failures that it already had cannot be told apart.',
    );
    return [];
  }
}

async function areTestsAbsent(tester: Tester, command: string, baseline: Suite, rules: GuardRules): Promise<boolean> {
  const { store, startTree } = tester.workspace;
  const paths = [...(await listEntries(store, startTree)).keys()];
  if (baseline.run.tests.some(({ failure }) => failure?.kind !== 'load')) return false;
  if (!paths.some((path) => isTestPath(path) || rules.knownFiles.has(path))) return true;
  if (hasPerTestResults(baseline) && baseline.run.tests.length === 0 && baseline.run.complete) return true;
  const named = command
    .split(/[\s"']+/)
    .filter((word) => isTestPath(word) && /\.\w+$/.test(word) && !word.includes('*'));
  const present = await readFiles(
    store,
    startTree,
    named.map((word) => posix.normalize(word)),
  );
  return statusOf(baseline, COMMAND_CASE) !== 'passed' && present.size < named.length;
}
