import { setBaseline } from '../judge/baseline/baseline.ts';
import type { SwapRules } from '../judge/experiments/swap-tests.ts';
import { chooseCommands } from '../judge/baseline/choose-commands.ts';
import { setReplayBaseline } from '../judge/baseline/replay.ts';
import type { Tester } from '../judge/experiments/tester.ts';
import type { TaskFile } from '../settings/schema.ts';
import { PatchraceError } from '../support/errors.ts';
import type { Arena } from '../workspace/arena.ts';
import { findCandidates } from '../workspace/open.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { deriveTask, readSolution } from './derive.ts';
import { toPreparedTask, type Preparation, type PreparedTask } from './prepared.ts';
import { filePrompt } from './prompt.ts';
import { replayTextWarnings } from './replay-text.ts';
import type { TaskSpec } from './spec.ts';

/** Runs setup and the tests at the start, and writes the prompt. Throws if an agent's money would be wasted. */
export async function prepareTask(arena: Arena, spec: TaskSpec): Promise<PreparedTask> {
  arena.context.onProgress?.({ type: 'step', message: `Preparing ${spec.name}: setup, then the tests at the start.` });
  if (spec.file === undefined) return toPreparedTask(spec, await deriveTask(arena, spec));
  if (spec.file.mode === 'review') {
    throw new PatchraceError(
      `The task "${spec.name}" is a review, which has no patches to race.`,
      'Give it to patchrace run.',
    );
  }
  const tester = await chooseCommands(await findCandidates(arena, spec.point, spec.settings));
  try {
    return toPreparedTask(spec, await prepareFile(tester, spec.file));
  } catch (error) {
    await tester.workspace.close();
    throw error;
  }
}

async function prepareFile(tester: Tester, file: TaskFile): Promise<Preparation> {
  const baseline =
    file.reference_commit === undefined
      ? await setBaseline(tester, {
          description: file.description,
          verifyCommand: file.verify_command,
          verifyFiles: file.verify_files,
        })
      : await setReplayBaseline(tester, file.reference_commit);
  return { baseline, ...(await briefFile(tester.workspace, file, baseline.rules)) };
}

/** What agents are told of a task file, and what its author should know about that. */
export async function briefFile(
  workspace: Workspace,
  { description, mode, reference_commit: reference }: TaskFile,
  known?: SwapRules,
): Promise<Pick<Preparation, 'mode' | 'prompt'> & { notes: string[] }> {
  const rules = { testCommand: workspace.commands.test, settings: workspace.settings };
  if (reference === undefined) {
    return {
      mode: mode === 'fix' || mode === 'improve' ? mode : 'file',
      prompt: filePrompt(description, rules),
      notes: [],
    };
  }
  const { newNames, sources } = await readSolution(workspace, reference, known);
  const prompt = filePrompt(description, { ...rules, testsAreReplaced: true }, newNames);
  return { mode: 'replay', prompt, notes: replayTextWarnings(description, sources) };
}
