import { type MergeOptions } from '../benchmark/merge.ts';
import type { BenchmarkOptions } from '../benchmark/schedule.ts';
import type { SavedRun } from '../record/schema.ts';
/** Runs setups × tasks × trials, and saves the record with its patches and an HTML report. */
export declare function benchmark(options: BenchmarkOptions): Promise<SavedRun>;
/** Joins the shards of one benchmark into the record that a single run would have made, and names any that are missing. */
export declare function mergeShards(options: MergeOptions): Promise<SavedRun>;
