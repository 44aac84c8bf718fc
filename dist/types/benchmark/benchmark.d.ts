import type { SavedRun } from '../record/schema.ts';
import { type BenchmarkOptions } from './schedule.ts';
/** Runs every setup on every task, `trials` times, and saves one record. An aborted run keeps what had finished. */
export declare function runBenchmark(options: BenchmarkOptions): Promise<SavedRun>;
