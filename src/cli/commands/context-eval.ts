import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { readContextFile } from '../../benchmark/context-file.ts';
import { loadSuite, type SuiteTask } from '../../benchmark/suite.ts';
import { raceVerdict } from '../../record/standings.ts';
import { readTaskFile } from '../../settings/load.ts';
import type { JobContext } from '../../support/context.ts';
import { PatchraceError } from '../../support/errors.ts';
import { addBenchmarkFlags, holdBenchmark, type BenchmarkFlags } from '../benchmark-command.ts';
import { withContext } from '../context.ts';
import { EXIT } from '../exit.ts';
import { parsePositiveCount } from '../history-source.ts';
import { examples } from '../options.ts';

interface Flags extends BenchmarkFlags {
  contextFile: string;
  task?: string;
  benchmark?: boolean;
  trials: number;
}

export function register(program: Command): void {
  addBenchmarkFlags(program.command('context-eval'))
    .description('measure whether a context file helps: every agent runs with it and without it')
    .requiredOption('--context-file <file>', 'the file to test, such as AGENTS.md')
    .option('--task <file>', 'one task file, or the name of a built-in task')
    .option('--benchmark', 'all the built-in tasks, or those in --task-dir')
    .option('--trials <count>', 'attempts per task on each side, at least 2', parsePositiveCount, 3)
    .addHelpText(
      'after',
      examples('patchrace context-eval --context-file AGENTS.md --task-dir tasks --agents claude --output ab.json'),
    )
    .action((flags: Flags) => withContext((context) => evaluate(context, flags)));
}

async function evaluate(context: JobContext, flags: Flags): Promise<void> {
  if (flags.trials < 2)
    throw new PatchraceError(
      '--trials must be at least 2.',
      'One trial on each side cannot tell an effect from chance.',
    );
  const choice = {
    contextFile: await readContextFile(context, flags.contextFile),
    tasks: await readTasks(context, flags),
  };
  const saved = await holdBenchmark(context, flags, choice);
  // That a file makes no difference is an answer too.
  if (saved !== undefined && raceVerdict(saved.record) === 'unknown') process.exitCode = EXIT.unknown;
}

async function readTasks(context: JobContext, { task, benchmark, taskDir }: Flags): Promise<SuiteTask[]> {
  if (task === undefined ? !benchmark && taskDir === undefined : benchmark) {
    throw new PatchraceError('Choose the tasks in one way.', 'Give --task, --benchmark or --task-dir.');
  }
  if (task === undefined) return loadSuite(context, { taskDir });
  const path = resolve(context.cwd, task);
  return existsSync(path) || /\.ya?ml$/i.test(task)
    ? [{ task: await readTaskFile(path), path }]
    : loadSuite(context, { taskDir, names: [task] });
}
