import type { Problem } from '../support/errors.ts';
import { drawSchedule, type BenchmarkOptions } from './schedule.ts';
import { MOST_SHARDS, shareOfBudget } from './shards.ts';

export interface BenchmarkPlan {
  attempts: { task: string; agent: string; trial: number }[];
  agents: { name: string; problem?: Problem }[];
  concurrency: number;
  maxCostUsd?: number;
}

/** One job of a matrix, under the names of the inputs that it takes. */
export interface ShardJob {
  shard: string;
  'max-cost-usd'?: number;
}

/** The attempts that a benchmark would make. Runs nothing. */
export async function planBenchmark(options: BenchmarkOptions): Promise<BenchmarkPlan> {
  const { heats, entrants, concurrency, maxCostUsd } = await drawSchedule(options, { probe: false });
  return {
    attempts: heats.flatMap(({ spec, trials }) =>
      trials.flatMap((trial) => entrants.map(({ setup }) => ({ task: spec.name, agent: setup.name, trial }))),
    ),
    agents: entrants.map(({ setup, check }) => ({
      name: setup.name,
      problem: check.ready ? undefined : check.problem,
    })),
    concurrency,
    maxCostUsd,
  };
}

/** Divides a benchmark and its budget into jobs: one for each task unless `shards` says otherwise, and 256 at most. */
export async function planShards(options: BenchmarkOptions & { shards?: number }): Promise<ShardJob[]> {
  // The machine that plans need not have the agents.
  const { rounds, maxCostUsd } = await drawSchedule(
    { ...options, shard: undefined, onProgress: undefined },
    { probe: false },
  );
  const total = Math.min(options.shards ?? options.tasks.length, rounds, MOST_SHARDS);
  return Array.from({ length: total }, (_, position) => ({
    shard: `${position + 1}/${total}`,
    ...(maxCostUsd !== undefined && {
      'max-cost-usd': shareOfBudget(maxCostUsd, rounds, { index: position + 1, total }),
    }),
  }));
}
