import { noTestCommand } from '../judge/baseline/baseline.ts';
import type { TaskSummary } from '../record/schema.ts';
import type { Arena } from '../workspace/arena.ts';
import { openWorkspace } from '../workspace/open.ts';
import { briefReplay, readChangeFacts } from './derive.ts';
import { describeConditions, listCommands } from './prepared.ts';
import { briefFile } from './prepare.ts';
import { changePrompt } from './prompt.ts';
import { replayPoint, type TaskSpec } from './spec.ts';

/** What can be said of a task without running any of its commands. */
export interface TaskPreview extends Pick<TaskSummary, 'name' | 'startCommit' | 'commands'> {
  mode: TaskSummary['mode'] | 'auto';
  timeoutSeconds: number;
  prompt: string;
  notes: string[];
}

export async function previewTask(arena: Arena, spec: TaskSpec): Promise<TaskPreview> {
  const { name, settings } = spec;
  const wanted = settings.task_mode ?? 'auto';
  const point = spec.file === undefined && wanted === 'replay' ? replayPoint(spec) : spec.point;
  const workspace = await openWorkspace(arena, point, settings);
  const commands = listCommands(workspace.commands, spec);
  const notes = [...spec.notes, ...describeConditions(workspace)];
  if (commands.test === undefined && commands.verify === undefined) notes.push(noTestCommand().message);

  const brief = async (): Promise<Pick<TaskPreview, 'mode' | 'prompt' | 'notes'>> => {
    if (spec.file !== undefined) return briefFile(workspace, spec.file);
    const facts = await readChangeFacts(spec.point.repository, spec.change);
    if (wanted === 'replay') return { mode: wanted, ...(await briefReplay(workspace, spec.change)) };
    const prompt = changePrompt(wanted === 'improve' ? 'improve' : 'fix-tests', facts, {
      testCommand: commands.test,
      settings,
    });
    const caveat =
      'The tests have not been run. The prompt shown is for a red change, and will also carry the failing output.';
    return { mode: wanted, prompt, notes: wanted === 'improve' ? [] : [caveat] };
  };
  const { mode, prompt, notes: further } = await brief();
  await workspace.close();
  return {
    name,
    mode,
    startCommit: workspace.start.branch.commit,
    commands,
    timeoutSeconds: settings.timeout,
    prompt,
    notes: [...notes, ...further],
  };
}
