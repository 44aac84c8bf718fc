import type { Command } from 'commander';
import { mergeShards } from '../../jobs/benchmark.ts';
import { parseShard } from '../../benchmark/shards.ts';
import { loadSuite } from '../../benchmark/suite.ts';
import { findRun } from '../../history/find-run.ts';
import type { History } from '../../history/load.ts';
import { listRuns } from '../../history/runs.ts';
import type { RunRecord } from '../../record/schema.ts';
import { raceVerdict } from '../../record/standings.ts';
import { readRun } from '../../record/store.ts';
import { renderRuns } from '../../report/history/runs.ts';
import { splitList } from '../../settings/scalars.ts';
import { PatchraceError } from '../../support/errors.ts';
import {
  addBenchmarkFlags,
  addReportFlags,
  holdBenchmark,
  reportBenchmark,
  type BenchmarkFlags,
  type ReportFlags,
} from '../benchmark-command.ts';
import { withContext } from '../context.ts';
import { EXIT } from '../exit.ts';
import {
  addHistoryFlags,
  parsePositiveCount,
  printAnswer,
  withHistory,
  type AnswerFormat,
  type HistoryFlags,
} from '../history-source.ts';
import { examples, formatOption } from '../options.ts';

interface Flags extends BenchmarkFlags {
  tasks?: string;
  difficulty?: string;
  shard?: string;
}

export function register(program: Command): void {
  // Both the command and its subcommands have --format, and each is to get its own.
  program.enablePositionalOptions();
  const benchmark = addBenchmarkFlags(program.command('benchmark').enablePositionalOptions())
    .description('run agents × tasks × trials, and say whether the differences are real')
    .option('--tasks <names>', 'only these tasks, by comma')
    .option('--difficulty <labels>', 'only tasks with one of these labels')
    .option('--trials <count>', 'attempts per task and setup (default: 1)', parsePositiveCount)
    .option('--shard <k/n>', 'run only this part, such as 2/4')
    .addHelpText(
      'after',
      examples(
        'patchrace benchmark --agents claude,codex --difficulty easy',
        'patchrace benchmark --agents claude,codex --task-dir tasks --trials 3 --max-cost-usd 50',
      ),
    )
    .action(run);

  addHistoryFlags(benchmark.command('history'))
    .description('list past benchmarks, newest first')
    .option('--limit <count>', 'how many to show', parsePositiveCount, 20)
    .addOption(formatOption('terminal', 'markdown', 'json'))
    .addHelpText('after', examples('patchrace benchmark history'))
    .action(list);

  addReportFlags(addHistoryFlags(benchmark.command('show')))
    .description('report a past benchmark again')
    .argument('[id]', 'its id, or the start of it (default: the last one)')
    .addHelpText('after', examples('patchrace benchmark show --output report.html'))
    .action(show);

  addReportFlags(benchmark.command('merge'))
    .description('join the shards of a benchmark into one run')
    .argument('<records...>', "each shard's record.json or its folder")
    .addHelpText('after', examples('patchrace benchmark merge shards/*/record.json'))
    .action(merge);
}

function run(flags: Flags): Promise<void> {
  return withContext(async (context) => {
    const choice = {
      taskDir: flags.taskDir,
      names: splitList(flags.tasks ?? ''),
      difficulties: splitList(flags.difficulty ?? ''),
    };
    const shard = flags.shard === undefined ? undefined : parseShard(flags.shard);
    const saved = await holdBenchmark(context, flags, { tasks: await loadSuite(context, choice), shard });
    if (saved === undefined) return;
    // A shard is not meant to decide anything.
    const verdict = raceVerdict(saved.record);
    process.exitCode = EXIT[shard !== undefined && verdict === 'fail' ? 'pass' : verdict];
  });
}

function onlyBenchmarks(history: History): History {
  const isBenchmark = ({ kind }: Pick<RunRecord, 'kind'>): boolean => kind === 'benchmark' || kind === 'context-eval';
  return { ...history, records: history.records.filter(isBenchmark), unfinished: [] };
}

function list(flags: HistoryFlags & { limit: number; format: AnswerFormat }): Promise<void> {
  return withHistory(flags, (history) => {
    const runs = listRuns(onlyBenchmarks(history).records);
    printAnswer(runs.slice(0, flags.limit), {
      history,
      format: flags.format,
      render: (shown, format) => renderRuns(shown, format, runs.length),
      ifNone: 'No benchmark has been run here. Start one with `patchrace benchmark --agents A,B`.',
    });
  });
}

function show(id: string | undefined, flags: HistoryFlags & ReportFlags): Promise<void> {
  return withHistory(flags, async (history) => {
    const saved = await findRun(onlyBenchmarks(history), id);
    if (saved === undefined)
      throw new PatchraceError('There is no saved benchmark.', 'Start one with `patchrace benchmark --agents A,B`.');
    await reportBenchmark(saved, flags);
  });
}

function merge(paths: string[], flags: ReportFlags): Promise<void> {
  return withContext(async (context) => {
    const saved = await mergeShards({ ...context, runs: await Promise.all(paths.map((path) => readRun(path))) });
    await reportBenchmark(saved, flags);
    process.exitCode = EXIT[saved.record.benchmark?.missingShards ? 'unknown' : raceVerdict(saved.record)];
  });
}
