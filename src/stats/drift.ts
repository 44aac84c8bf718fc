// Each task is compared only with itself, so a run of harder tasks does not look like a drop.
import { plural } from '../support/text.ts';
import { normalQuantile } from './distributions.ts';
import { ALPHA } from './intervals.ts';
import { groupBy } from '../support/groups.ts';
import { countSolved, sum, type Trial } from './samples.ts';

export interface Drift {
  answer: 'dropped' | 'steady' | 'cannot tell';
  reason: string;
  /** Tasks tried in both periods. */
  tasks: number;
  /** Recent minus earlier solve rate on those tasks, from -1 to 1. */
  change: number | null;
  /** The chance of so few recent solves if nothing had changed. */
  pValue: number | null;
}

type Result = Pick<Trial, 'task' | 'outcome'>;

interface TaskCounts {
  recent: number;
  recentSolved: number;
  all: number;
  allSolved: number;
}

/** "Steady" means that a drop of this size is ruled out. */
const LARGE_DROP = 0.25;

/** Whether a setup solves less than it did. Both lists hold ranked attempts only. */
export function detectDrift(earlier: readonly Result[], recent: readonly Result[]): Drift {
  const tasks = countSharedTasks(earlier, recent);
  if (tasks.length === 0) {
    const reason = 'no task was tried both recently and before';
    return { answer: 'cannot tell', reason, tasks: 0, change: null, pValue: null };
  }

  // Mantel and Haenszel's pooled difference. The added 1 keeps unanimous results from claiming certainty.
  const weight = sum(tasks.map((task) => (task.recent * (task.all - task.recent)) / task.all));
  const change = sum(tasks.map((task) => task.recentSolved - (task.recent * task.allSolved) / task.all)) / weight;
  const error = Math.sqrt(sum(tasks.map(varianceOfSolved)) + 1) / weight;
  const figures = { tasks: tasks.length, change, pValue: chanceOfSoFew(tasks) };
  const where = `on ${plural(tasks.length, 'repeated task')}`;

  if (figures.pValue <= ALPHA) {
    return { answer: 'dropped', reason: `solve rate down ${Math.round(-change * 100)} points ${where}`, ...figures };
  }
  if (tasks.every((task) => task.allSolved === 0)) {
    return { answer: 'cannot tell', reason: `nothing was ever solved ${where}`, ...figures };
  }
  if (change - normalQuantile(1 - ALPHA) * error > -LARGE_DROP) {
    return { answer: 'steady', reason: `a drop of ${LARGE_DROP * 100} points is ruled out ${where}`, ...figures };
  }
  return { answer: 'cannot tell', reason: `too few attempts ${where}`, ...figures };
}

function countSharedTasks(earlier: readonly Result[], recent: readonly Result[]): TaskCounts[] {
  const before = groupBy(earlier, ({ task }) => task);
  return [...groupBy(recent, ({ task }) => task)].flatMap(([task, own]) => {
    const all = before.get(task)?.concat(own);
    if (all === undefined) return [];
    return { recent: own.length, recentSolved: countSolved(own), all: all.length, allSolved: countSolved(all) };
  });
}

function varianceOfSolved({ recent, all, allSolved }: TaskCounts): number {
  return (recent * (all - recent) * allSolved * (all - allSolved)) / (all ** 2 * (all - 1));
}

/** Fisher's exact test, one-sided and summed over tasks: deal each task's results to the periods at random. */
function chanceOfSoFew(tasks: TaskCounts[]): number {
  const seen = sum(tasks.map(({ recentSolved }) => recentSolved));
  let chances = new Float64Array(seen + 1).fill(1, 0, 1);
  for (const task of tasks) {
    const next = new Float64Array(seen + 1);
    for (const { solved, chance } of hypergeometric(task)) {
      for (let total = solved; total <= seen; total += 1) {
        next[total] = (next[total] ?? 0) + chance * (chances[total - solved] ?? 0);
      }
    }
    chances = next;
  }
  return Math.min(1, sum([...chances]));
}

function hypergeometric({ recent, all, allSolved }: TaskCounts): { solved: number; chance: number }[] {
  const failed = all - allSolved;
  // In logarithms, since the counts of arrangements overflow.
  const logs: { solved: number; log: number }[] = [];
  let log = 0;
  for (let solved = Math.max(0, recent - failed); solved <= Math.min(recent, allSolved); solved += 1) {
    logs.push({ solved, log });
    log += Math.log(((allSolved - solved) * (recent - solved)) / ((solved + 1) * (failed - recent + solved + 1)));
  }
  const peak = logs.reduce((most, entry) => Math.max(most, entry.log), 0);
  const total = sum(logs.map((entry) => Math.exp(entry.log - peak)));
  return logs.map((entry) => ({ solved: entry.solved, chance: Math.exp(entry.log - peak) / total }));
}
