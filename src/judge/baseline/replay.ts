import { isProsePath } from '../../roles/names.ts';
import { mixedFile } from '../../roles/parts/index.ts';
import { PatchraceError } from '../../support/errors.ts';
import { listSome } from '../../support/text.ts';
import { dependencyChanges } from '../../workspace/dependencies.ts';
import { describeTestFailure, likelyRemedy } from '../../workspace/failure.ts';
import { changedEntries, treeOf, withChanges, type EntryChange } from '../../workspace/object-store.ts';
import { checkLintStarts, createCheck, noTestCommand, runFirstTime, type Check, type Baseline } from './baseline.ts';
import { readRules, rolesIn, withTestsOf, type SwapRules } from '../experiments/swap-tests.ts';
import { describeSuspects } from './red-start.ts';
import { compareTrees } from '../experiments/compare-trees.ts';
import { testedWhole } from '../experiments/infer.ts';
import { isGreen, isStage, namesWith, passesAny, statusOf } from '../results/suite.ts';
import type { Tester } from '../experiments/tester.ts';
import { openWithheld } from '../doubts/withheld.ts';

/** The change cannot be replayed, because its tests could not tell a solution from none. */
export class NotReplayableError extends PatchraceError {
  /** The cause in a sentence, without the output that shows it. */
  readonly reason: string;

  constructor(reason: string, remedy: string, shown = '') {
    super(reason + shown, remedy);
    this.reason = reason;
  }
}

export interface ReplayBaseline extends Baseline {
  hidden: Check;
  referenceTree: string;
}

const REMEDY = 'A replay needs tests that fail before the change and pass with it. Use the mode fix or improve.';

const CHECK_COMMANDS =
  'If they pass in CI, set setup_command and test_command to match it, and try them with `patchrace doctor --run`.';

interface Replay {
  tester: Tester;
  command: string;
  referenceTree: string;
  rules: SwapRules;
}

/** A baseline whose hidden tests are those of a later commit. They must fail at the start and pass with its source. */
export async function setReplayBaseline(tester: Tester, reference: string): Promise<ReplayBaseline> {
  const { workspace } = tester;
  const command = workspace.commands.test;
  if (command === undefined) throw noTestCommand();
  const referenceTree = await treeOf(workspace.store, reference);
  await workspace.setUp();
  const solved = await runFirstTime(tester, command, referenceTree);
  const rules = await readRules(workspace, referenceTree, { suite: solved });

  const hidden = await setFairCheck({ tester, command, referenceTree, rules });
  await checkLintStarts(tester);
  const failing = namesWith(solved, 'failed');
  const cautions = isGreen(solved)
    ? []
    : await describeSuspects(solved, failing, await openWithheld(workspace, referenceTree, rules.commandFiles));
  return { tester, rules, testsAbsent: false, cautions, referenceTree, hidden };
}

/** A check that the change's source passes with nothing but what an agent's patch is given. */
async function setFairCheck(replay: Replay): Promise<Check> {
  const { store, startTree } = replay.tester.workspace;
  const sourceOnly = await withTestsOf(store, replay.referenceTree, startTree, replay.rules);
  const unexplained = await findUnexplainedFiles(replay, sourceOnly);
  const codeOnly = await withChanges(
    store,
    sourceOnly,
    unexplained.map(({ path, before, after }) => ({ path, before: after, after: before })),
  );
  const check = await setCheck(replay, []);
  if ((await findUnmet(replay, check, codeOnly)).length === 0) return check;

  // The tests need one of those files. They come with the tests, unless they are what makes the tests pass.
  const withData =
    unexplained.length === 0 ? undefined : await setCheck(replay, unexplained).catch(unlessNotReplayable);
  const chosen = withData ?? check;
  const unmet = await findUnmet(replay, chosen, sourceOnly);
  if (unmet.length === 0) return chosen;
  throw new NotReplayableError(
    `The change's own source does not pass its tests on the terms that an agent would get: ${listSome(unmet)}.`,
    'List the files that only the tests need in test_paths and those of the product in source_paths, or use the mode fix or improve.',
  );
}

/** `given` are further files that come with the hidden tests. */
async function setCheck({ tester, command, referenceTree, rules }: Replay, given: EntryChange[]): Promise<Check> {
  const { store, startTree, commands } = tester.workspace;
  // The hidden tests may need a package that the change adds, which no agent could know.
  const dependencies = await dependencyChanges(store, startTree, referenceTree);
  const withTests = async (tree: string): Promise<string> => {
    const own = new Set((await dependencyChanges(store, startTree, tree)).map(({ path }) => path));
    const installed = await withChanges(store, tree, [...dependencies.filter(({ path }) => !own.has(path)), ...given]);
    return withTestsOf(store, installed, referenceTree, rules);
  };

  const beforeTree = await withTests(startTree);
  tester.trust(beforeTree);
  if (beforeTree === startTree && isGreen(await tester.test(command, startTree))) {
    throw new NotReplayableError('The change adds or changes no tests.', REMEDY);
  }
  const {
    fixed,
    broken,
    flaky,
    before,
    after: solved,
  } = await compareTrees(tester, {
    command,
    before: testedWhole(tester, command, beforeTree),
    after: testedWhole(tester, command, referenceTree),
  });
  const named = fixed.filter((name) => !isStage(name));
  const required =
    named.length > 0 ? named : fixed.filter((name) => solved.cases.has(name) && !before.cases.get(name)?.isThreshold);
  if (required.length === 0) {
    const shown = ` ${describeTestFailure(commands, solved.run.result, 2000)}`;
    if (isGreen(solved))
      throw new NotReplayableError("The change's tests also pass without its source change.", REMEDY, shown);
    throw new NotReplayableError(
      'The tests fail with the change too.',
      likelyRemedy(solved.run.result) + (passesAny(solved) ? REMEDY : `${CHECK_COMMANDS} ${REMEDY}`),
      shown,
    );
  }

  // Nobody is held to a test that the change itself does not pass.
  const beyondReference = [...before.cases.keys(), ...solved.cases.keys()].filter(
    (name) => statusOf(solved, name) !== 'passed' && !(isStage(name) && !solved.cases.has(name)),
  );
  const check = await createCheck({ tester, rules }, command, [...beyondReference, ...broken, ...flaky], withTests);
  return { ...check, targets: required, required, flaky };
}

/** The changed files that neither the product nor the tests were seen to use, docs and tools' settings aside. */
async function findUnexplainedFiles({ tester, rules }: Replay, sourceOnly: string): Promise<EntryChange[]> {
  const { store, startTree } = tester.workspace;
  const changes = await changedEntries(store, startTree, sourceOnly);
  const installs = new Set((await dependencyChanges(store, startTree, sourceOnly)).map(({ path }) => path));
  const roles = await rolesIn(
    store,
    rules,
    changes.map(({ path }) => path),
    [startTree],
  );
  return changes.filter(
    ({ path }) =>
      roles.of(path) === 'other' &&
      !isProsePath(path) &&
      !mixedFile(path) &&
      !installs.has(path) &&
      !path.startsWith('.'),
  );
}

async function findUnmet({ tester, command }: Replay, check: Check, tree: string): Promise<string[]> {
  const suite = await tester.test(command, await check.withTests(tree));
  return check.targets.filter((name) => statusOf(suite, name) !== 'passed');
}

function unlessNotReplayable(error: unknown): undefined {
  if (!(error instanceof NotReplayableError)) throw error;
  return undefined;
}
