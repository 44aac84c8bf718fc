// What `benchmark` and `context-eval` share.
import type { Command } from 'commander';
import { planBenchmark } from '../benchmark/plan.ts';
import type { BenchmarkOptions } from '../benchmark/schedule.ts';
import { benchmark } from '../jobs/benchmark.ts';
import type { SavedRun } from '../record/schema.ts';
import { renderCsv } from '../report/benchmark/csv.ts';
import { toExport } from '../report/benchmark/export.ts';
import { benchmarkSection, renderBenchmark, renderBenchmarkPlan } from '../report/benchmark/text.ts';
import { renderRunReport } from '../report/html/run.ts';
import { renderSections } from '../report/markdown/section.ts';
import type { JobContext } from '../support/context.ts';
import { parsePositiveCount } from './history-source.ts';
import { addAgentFlags, collect, formatOption, type AgentFlags } from './options.ts';
import { print, printData, printJson, printNote, writeOutput } from './output.ts';
import { printRecord } from './print-record.ts';
import { loadCliSettings } from './settings.ts';

export interface ReportFlags {
  format: keyof typeof RENDERERS;
  output?: string;
  export?: string;
}

export interface BenchmarkFlags extends AgentFlags, ReportFlags {
  agents?: string[];
  taskDir?: string;
  trials?: number;
  parallel?: number;
  resume?: string | true;
}

const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

const RENDERERS = {
  terminal: ({ record }: SavedRun) => `${renderBenchmark(record)}\n`,
  markdown: ({ record }: SavedRun) => renderSections([benchmarkSection(record)]),
  html: renderRunReport,
  json: ({ record }: SavedRun) => json(record),
  csv: ({ record }: SavedRun) => renderCsv(record),
};

const FORMAT_BY_ENDING: Record<string, ReportFlags['format'] | undefined> = {
  md: 'markdown',
  html: 'html',
  json: 'json',
  csv: 'csv',
};

export function addReportFlags(command: Command): Command {
  return command
    .addOption(formatOption(...Object.keys(RENDERERS)))
    .option('-o, --output <file>', 'write the report here; .md, .html, .json and .csv choose its format')
    .option('--export <file>', 'also write statistics per task and setup as JSON, or the attempts to a .csv');
}

export function addBenchmarkFlags(command: Command): Command {
  command
    .option('-a, --agents <names>', 'agents or agent:model, by comma; repeatable', collect)
    .option('--task-dir <folder>', 'a folder of task files, in place of the built-in tasks')
    .option('--parallel <count>', 'how many agents run at once (default: one per setup)', parsePositiveCount)
    .option('--resume [id]', 'keep the finished attempts of an earlier run of the same command');
  return addReportFlags(addAgentFlags(command));
}

/** Runs and reports a benchmark. A dry run gives undefined. */
export async function holdBenchmark(
  context: JobContext,
  flags: BenchmarkFlags,
  choice: Pick<BenchmarkOptions, 'tasks' | 'shard' | 'contextFile'>,
): Promise<SavedRun | undefined> {
  const layers = await loadCliSettings(context, flags, { values: { agents: flags.agents?.join(',') } });
  const { trials, parallel: concurrency, resume, save } = flags;
  const options = { ...context, ...layers, ...choice, trials, concurrency, resume, save };
  if (flags.dryRun) {
    const plan = await planBenchmark(options);
    if (flags.format === 'json') printJson(plan);
    else print(renderBenchmarkPlan(plan));
    return undefined;
  }
  const run = await benchmark(options);
  printNote(`Results: ${run.directory}`);
  await reportBenchmark(run, flags);
  return run;
}

export async function reportBenchmark(
  run: SavedRun,
  { format, output, export: exportFile }: ReportFlags,
): Promise<void> {
  const shown = output === undefined || format === 'json' ? format : 'terminal';
  if (shown === 'json') printRecord(run);
  else if (shown === 'terminal' || shown === 'markdown') print(RENDERERS[shown](run));
  else printData(await RENDERERS[shown](run));

  if (output !== undefined) {
    const byEnding = FORMAT_BY_ENDING[output.toLowerCase().split('.').at(-1) ?? ''];
    await writeOutput(output, await RENDERERS[format === 'terminal' ? (byEnding ?? format) : format](run));
  }
  if (exportFile !== undefined)
    await writeOutput(exportFile, /\.csv$/i.test(exportFile) ? renderCsv(run.record) : json(toExport(run.record)));
}
