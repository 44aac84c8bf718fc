import { runBenchmark } from '../benchmark/benchmark.ts';
import { joinShards, type MergeOptions } from '../benchmark/merge.ts';
import type { BenchmarkOptions } from '../benchmark/schedule.ts';
import type { SavedRun } from '../record/schema.ts';
import { withReport } from './with-report.ts';

/** Runs setups × tasks × trials, and saves the record with its patches and an HTML report. */
export async function benchmark(options: BenchmarkOptions): Promise<SavedRun> {
  return withReport(options, await runBenchmark(options));
}

/** Joins the shards of one benchmark into the record that a single run would have made, and names any that are missing. */
export async function mergeShards(options: MergeOptions): Promise<SavedRun> {
  return withReport(options, await joinShards(options));
}
