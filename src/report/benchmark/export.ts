// The document that `benchmark --export` writes. Its names are fixed by the tools that already read it.
import { arch, platform } from 'node:os';
import { ratings } from '../../history/ratings.ts';
import type { RunRecord } from '../../record/schema.ts';
import { summarizeRecord, type CellStatistics } from '../../stats/summary.ts';

export function toExport(record: RunRecord): Record<string, unknown> {
  const { setups, cells, comparisons, winner, conclusion } = summarizeRecord(record);
  return {
    benchmark_id: record.id,
    timestamp: record.startedAt,
    system: {
      patchrace: record.version,
      node: process.version,
      platform: platform(),
      arch: arch(),
      sandbox: record.sandbox?.kind,
    },
    config: {
      agents: (record.setups ?? []).map(({ name }) => name),
      tasks: [...new Set(cells.map(({ task }) => task))],
      trials: record.benchmark?.trials,
    },
    elo_ratings: Object.fromEntries(ratings([record]).map(({ agent, elo }) => [agent, elo])),
    summary: { winner, conclusion, setups, comparisons },
    results: cells.map((cell) => toResult(cell, record)),
  };
}

function toResult(cell: CellStatistics, { attempts = [] }: RunRecord): Record<string, unknown> {
  const { task, agent, scoreInterval } = cell;
  return {
    task,
    agent,
    trials: cell.attempts,
    mean_score: cell.meanScore,
    stddev_score: cell.scoreDeviation,
    ci_95: scoreInterval && [scoreInterval.low, scoreInterval.high],
    mean_time: cell.meanSeconds,
    mean_cost: cell.meanCost.usd,
    pass_rate: cell.solveRate,
    consistency_score: cell.consistency,
    per_trial: attempts
      .filter((attempt) => attempt.task === task && attempt.agent === agent)
      .sort((left, right) => left.trial - right.trial)
      .map(({ trial, outcome, score, seconds, cost }) => ({
        trial,
        outcome,
        score,
        time: seconds,
        cost: cost.usd,
        passed: outcome === 'solved',
      })),
  };
}
