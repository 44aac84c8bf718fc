import { PatchraceError } from '../support/errors.ts';
import { dependencyChanges } from '../workspace/dependencies.ts';
import { treeOf, withChanges } from '../workspace/object-store.ts';
import { checkLintStarts, createCheck, noTestCommand, runBaseline, type Check, type Exam } from './exam.ts';
import { withTestsOf, type GuardRules } from './guard.ts';
import { findCommandFiles, findReportedTestFiles } from './harness-files.ts';
import { settle } from './settle.ts';
import { COMMAND_CASE, hasPerTestResults, namesWith, statusOf } from './suite.ts';
import type { Tester } from './tester.ts';

/** The change cannot be replayed, because its tests could not tell a solution from none. */
export class NotReplayableError extends PatchraceError {}

export interface ReplayExam extends Exam {
  hidden: Check;
  referenceTree: string;
}

const REMEDY = 'A replay needs tests that fail before the change and pass with it. Use the mode fix or improve.';

/** An exam whose hidden tests are those of a later commit. They must fail at the start and pass there. */
export async function setReplayExam(tester: Tester, reference: string): Promise<ReplayExam> {
  const { store, startTree, commands } = tester.workspace;
  const command = commands.test;
  if (command === undefined) throw noTestCommand();
  const referenceTree = await treeOf(store, reference);
  const knownFiles = await findCommandFiles(store, referenceTree, [command]);
  const rules: GuardRules = { knownFiles };

  const solved = await runBaseline(tester, command, referenceTree);
  for (const path of await findReportedTestFiles(store, referenceTree, solved)) knownFiles.add(path);

  // The hidden tests may need a package that the change adds, which no agent could know.
  const dependencies = await dependencyChanges(store, startTree, referenceTree);
  const withTests = async (tree: string): Promise<string> => {
    const own = new Set((await dependencyChanges(store, startTree, tree)).map(({ path }) => path));
    const installed = await withChanges(
      store,
      tree,
      dependencies.filter(({ path }) => !own.has(path)),
    );
    return withTestsOf(store, installed, referenceTree, rules);
  };

  const beforeTree = await withTests(startTree);
  if (beforeTree === startTree && namesWith(await tester.test(command, startTree), 'failed').length === 0) {
    throw new NotReplayableError('The change adds or changes no tests.', REMEDY);
  }
  const { fixed, broken, flaky, before } = await settle(tester, { command, beforeTree, afterTree: referenceTree });
  const required = fixed.filter((name) => name !== COMMAND_CASE || !hasPerTestResults(solved));
  if (required.length === 0) {
    const failsWithIt = namesWith(solved, 'failed').length > 0;
    throw new NotReplayableError(
      failsWithIt ? 'The tests fail with the change too.' : "The change's tests also pass without its source change.",
      REMEDY,
    );
  }

  // Nobody is held to a test that the change itself does not pass.
  const beyondReference = [...before.cases.keys(), ...solved.cases.keys()].filter(
    (name) => statusOf(solved, name) !== 'passed' && !(name === COMMAND_CASE && !solved.cases.has(name)),
  );
  const check = await createCheck(tester, command, [...beyondReference, ...broken, ...flaky], withTests);
  await checkLintStarts(tester);
  return { tester, rules, testsAbsent: false, referenceTree, hidden: { ...check, targets: required, required, flaky } };
}
