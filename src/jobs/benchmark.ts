import { runBenchmark } from '../benchmark/benchmark.ts';
import type { BenchmarkOptions } from '../benchmark/schedule.ts';
import type { SavedRun } from '../record/schema.ts';

/** Runs setups × tasks × trials, and saves the record with its patches and an HTML report. */
export async function benchmark(options: BenchmarkOptions): Promise<SavedRun> {
  return runBenchmark(options);
}
