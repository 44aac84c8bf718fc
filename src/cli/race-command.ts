// `run` and `race` are one command with different defaults.
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { readChange } from '../git/change.ts';
import { openRepository } from '../git/repository.ts';
import { race } from '../jobs/race.ts';
import { planRace } from '../race/plan.ts';
import type { SavedRun } from '../record/schema.ts';
import { raceVerdict } from '../record/standings.ts';
import { renderPlan } from '../report/terminal/plan.ts';
import { renderRace } from '../report/terminal/race.ts';
import { readTaskFile } from '../settings/load.ts';
import type { JobContext } from '../support/context.ts';
import { PatchraceError } from '../support/errors.ts';
import { readBuiltinTask } from '../task/builtin.ts';
import type { TaskSource } from '../task/spec.ts';
import { withContext } from './context.ts';
import { EXIT } from './exit.ts';
import { addAgentFlags, collect, formatOption, type AgentFlags } from './options.ts';
import { print, printJson, useColor } from './output.ts';
import { printRecord } from './print-record.ts';
import { loadCliSettings } from './settings.ts';

export interface RaceFlags extends AgentFlags {
  builtin?: string;
  base?: string;
  head?: string;
  mode?: string;
  agent?: string[];
  agents?: string;
  runs?: string;
  parallel?: boolean;
  firstToPass?: boolean;
  format: string;
}

export function addRaceFlags(command: Command): Command {
  command
    .argument('[task]', 'a task file, or /dev/stdin')
    .option('--builtin <name>', 'a built-in task')
    .option('--base <ref>', 'derive the task from the change since the merge base with this ref')
    .option('--head <ref>', 'the end of that change (default: HEAD)')
    .option('--mode <mode>', 'how to derive it: auto, fix, improve or replay')
    .option('-a, --agent <name>', 'an agent or agent:model; repeatable', collect)
    .option('--agents <names>', 'several agents, by comma')
    .option('-n, --runs <count>', 'attempts per agent')
    .option('--time-limit <duration>', 'time for the whole race; optional evidence is dropped first')
    .option('-p, --parallel', 'run the agents at the same time (the default)')
    .option('--no-parallel', 'run them one after another');
  return addAgentFlags(command).addOption(formatOption('terminal', 'json'));
}

export async function runRaceCommand(taskPath: string | undefined, flags: RaceFlags): Promise<void> {
  await withContext(async (context) => {
    const source = await readSource(context, taskPath, flags);
    const agents = [...(flags.agent ?? []), ...(flags.agents === undefined ? [] : [flags.agents])].join(',');
    const values = {
      agents,
      task_mode: flags.mode,
      runs: flags.runs,
      parallel: flags.parallel,
      first_to_pass: flags.firstToPass,
    };
    const layers = await loadCliSettings(context, flags, { change: source.change, values });
    if (source.task?.mode === 'review') {
      const { reviewAndReport } = await import('./review-command.ts');
      return reviewAndReport({ ...context, ...layers, task: source.task, save: flags.save }, flags);
    }
    const options = { ...context, ...layers, source, save: flags.save };
    if (flags.dryRun) {
      const plan = await planRace(options);
      if (flags.format === 'json') printJson(plan);
      else print(renderPlan(plan));
      return;
    }
    const run = await race(options);
    printRace(run, flags.format);
    process.exitCode = EXIT[raceVerdict(run.record)];
  });
}

export function printRace(run: SavedRun, format: string): void {
  if (format === 'json') printRecord(run);
  else print(renderRace(run, { color: useColor() }));
}

async function readSource(
  context: JobContext,
  taskPath: string | undefined,
  { builtin, base, head, mode }: RaceFlags,
): Promise<TaskSource> {
  const given = [taskPath, builtin, base].filter((source) => source !== undefined).length;
  if (given !== 1) {
    throw new PatchraceError(
      given === 0 ? 'No task is given.' : 'More than one task is given.',
      'Name a task file, or use --builtin NAME, or derive a task from a change with --base REF.',
    );
  }
  if (base !== undefined) return { change: await readChange(await openRepository(context), base, head ?? 'HEAD') };
  if (head !== undefined || mode !== undefined)
    throw new PatchraceError('--head and --mode go with --base.', 'Add --base REF, or leave them out.');
  if (taskPath === undefined) return { task: await readBuiltinTask(builtin ?? '') };
  const path = taskPath === '-' ? '/dev/stdin' : resolve(context.cwd, taskPath);
  return { task: await readTaskFile(path, (message) => context.onProgress?.({ type: 'warning', message })), path };
}
