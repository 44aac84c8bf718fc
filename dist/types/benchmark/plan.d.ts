import type { Problem } from '../support/errors.ts';
import { type BenchmarkOptions } from './schedule.ts';
export interface BenchmarkPlan {
    attempts: {
        task: string;
        agent: string;
        trial: number;
    }[];
    agents: {
        name: string;
        problem?: Problem;
    }[];
    concurrency: number;
    maxCostUsd?: number;
}
/** One job of a matrix, under the names of the inputs that it takes. */
export interface ShardJob {
    shard: string;
    'max-cost-usd'?: number;
}
/** The attempts that a benchmark would make. Runs nothing. */
export declare function planBenchmark(options: BenchmarkOptions): Promise<BenchmarkPlan>;
/** Divides a benchmark and its budget into jobs: one for each task unless `shards` says otherwise, and 256 at most. */
export declare function planShards(options: BenchmarkOptions & {
    shards?: number;
}): Promise<ShardJob[]>;
