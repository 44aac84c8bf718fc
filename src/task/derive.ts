// Turns a change into a task: fix it, improve it, or replay it from its merge base.
import type { Change } from '../git/change.ts';
import type { FileDiff } from '../git/diff-types.ts';
import { diffText, readDiff } from '../git/diff.ts';
import type { Repository } from '../git/run.ts';
import { setBaseline } from '../judge/baseline/baseline.ts';
import { readRules, splitChange, testChanges, type SwapRules } from '../judge/experiments/swap-tests.ts';
import { findNewNames, type NewName } from '../judge/evidence/new-names.ts';
import { chooseCommands } from '../judge/baseline/choose-commands.ts';
import { NotReplayableError, setReplayBaseline } from '../judge/baseline/replay.ts';
import { outputOf, withoutStages } from '../judge/results/suite.ts';
import type { Tester } from '../judge/experiments/tester.ts';
import { PatchraceError } from '../support/errors.ts';
import { plural } from '../support/text.ts';
import type { Arena } from '../workspace/arena.ts';
import { SetupError } from '../workspace/setup.ts';
import { findCandidates } from '../workspace/open.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { Preparation } from './prepared.ts';
import { changePrompt, replayPrompt, type ChangeFacts } from './prompt.ts';
import { replayTextWarnings } from './replay-text.ts';
import { replayPoint, type ChangeSpec } from './spec.ts';

const FAILING_OUTPUT_CHARACTERS = 12_000;
const AT_MERGE_BASE = 'The replay is judged at the merge base, without what the base has gained since.';

export async function readChangeFacts(repository: Repository, change: Change): Promise<ChangeFacts> {
  const files = await readDiff(repository, change.base, change.head);
  if (files.length === 0) {
    throw new PatchraceError(
      'The change is empty, so no task can be derived from it.',
      'Check the base and the head, or give a task file.',
    );
  }
  return { text: change, files, diff: (await diffText(repository, change.base, change.head)).toString() };
}

export async function deriveTask(arena: Arena, spec: ChangeSpec): Promise<Preparation> {
  const { settings, point, change } = spec;
  const facts = await readChangeFacts(point.repository, change);
  const wanted = settings.task_mode ?? 'auto';
  const replay = async (): Promise<Preparation> =>
    prepareReplay(
      await chooseCommands(await findCandidates(arena, replayPoint(spec), settings, { isShared: true })),
      change,
    );
  if (wanted === 'replay') return replay();

  const tester = await chooseCommands(
    await findCandidates(arena, point, settings, { isShared: true, expectsReplay: wanted === 'auto' }),
  );
  const { workspace } = tester;
  const baseline = await setBaseline(tester, { description: `${change.title}\n${change.body}` });
  const rules = { testCommand: workspace.commands.test, settings };
  const targets = baseline.visible?.targets ?? [];
  const named = withoutStages(targets);
  const failing =
    baseline.visible && targets.length > 0
      ? { tests: named, output: outputOf(baseline.visible.atStart, FAILING_OUTPUT_CHARACTERS) }
      : undefined;
  const atHead = (mode: 'fix' | 'improve', reason?: string): Preparation => {
    const goal = mode === 'improve' ? 'improve' : failing ? 'fix-tests' : 'find-bugs';
    return { mode, reason, baseline, prompt: changePrompt(goal, { ...facts, failing }, rules) };
  };
  if (wanted !== 'auto') return atHead(wanted);
  if (failing)
    return atHead(
      'fix',
      `The change is red: ${named.length > 0 ? `it has ${plural(named.length, 'failing test')}` : 'the test command fails'}.`,
    );

  const { store, start } = workspace;
  if (
    (await testChanges(store, start.tree, (start.base ?? start).tree, { ...baseline.rules, expected: undefined }))
      .length === 0
  )
    return atHead('improve', 'The change is green and has no tests of its own to replay it with.');
  try {
    const replayed = await replay();
    await workspace.close();
    return { ...replayed, reason: 'The change is green, and its tests fail without it.' };
  } catch (error) {
    if (error instanceof SetupError)
      return atHead('improve', 'The change is green, but setup fails at its merge base.');
    if (error instanceof NotReplayableError)
      return atHead('improve', `The change is green but cannot be replayed. ${error.reason}`);
    throw error;
  }
}

async function prepareReplay(tester: Tester, change: Change): Promise<Preparation> {
  const baseline = await setReplayBaseline(tester, change.head);
  return { mode: 'replay', baseline, ...(await briefReplay(tester.workspace, change, baseline.rules)) };
}

/** What agents are told in a replay, and what the maintainer should know about it. */
export async function briefReplay(
  workspace: Workspace,
  change: Change,
  rules?: SwapRules,
): Promise<{ prompt: string; notes: string[] }> {
  const { commands, settings } = workspace;
  const text = change.issue ?? change;
  const hasMovedOn = change.baseTip !== undefined && change.baseTip !== change.base;
  const { newNames, sources } = await readSolution(workspace, change.head, rules);
  return {
    prompt: replayPrompt(text, newNames, { testCommand: commands.test, settings }),
    notes: [...(hasMovedOn ? [AT_MERGE_BASE] : []), ...replayTextWarnings(`${text.title}\n${text.body}`, sources)],
  };
}

/** The source of a later commit, and the names that it brings and its tests use. Without `rules` no test has run. */
export async function readSolution(
  workspace: Workspace,
  reference: string,
  rules?: SwapRules,
): Promise<{ newNames: NewName[]; sources: FileDiff[] }> {
  const { store, startTree } = workspace;
  const change = await splitChange(store, startTree, reference, rules ?? (await readRules(workspace, reference)));
  return { newNames: await findNewNames(store, startTree, change), sources: change.sources };
}
