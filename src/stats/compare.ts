// Trials of one task are not independent, so the unit of evidence is the task.
import { isRanked } from '../record/vocabulary.ts';
import { ALPHA, differenceInterval, type Interval } from './intervals.ts';
import { groupBy } from '../support/groups.ts';
import { countSolved, mean, meanOrNull, scoresOf, type Trial } from './samples.ts';
import { holmAdjust, signFlipTest, tasksNeeded } from './significance.ts';

/** Two setups on the tasks that both were ranked on. Differences are `first` minus `second`. */
export interface Comparison {
  first: string;
  second: string;
  tasks: number;
  /** In solve rate, from -1 to 1. Null when they share no task. */
  difference: number | null;
  interval: Interval | null;
  /** Cohen's h: 0.2 is small, 0.5 medium, 0.8 large. */
  effectSize: number | null;
  /** In points. It describes, and decides nothing. */
  scoreDifference: number | null;
  scoreInterval: Interval | null;
  pValue: number;
  /** Corrected for all the comparisons made together. */
  adjustedPValue: number;
  /** Null for "not enough evidence". */
  better: string | null;
  /** Without a `better`: about how many more tasks would show a `difference` in solve rate of this size. */
  moreTasks: { tasks: number; difference: number } | null;
}

type TaskResults = Map<string, { rate: number; score: number }>;

/** With no difference seen, plan for one setup solving one more task in ten. */
const PLANNED_DIFFERENCES = [1, 0, 0, 0, 0, 0, 0, 0, 0, 0];
/** Rates such as 1/3 do not cancel exactly. */
const ROUNDING_ERROR = 1e-12;

/** Compares the given pairs of setups as one family. */
export function compareSetups(trials: readonly Trial[], pairs: readonly (readonly [string, string])[]): Comparison[] {
  const ranked = trials.filter(({ outcome }) => isRanked(outcome));
  const results = new Map([...groupBy(ranked, ({ agent }) => agent)].map(([agent, own]) => [agent, byTask(own)]));
  const measured = pairs.map(([first, second]) => ({
    first,
    second,
    ...measure(results.get(first), results.get(second)),
  }));
  const adjusted = holmAdjust(measured.map(({ pValue }) => pValue));

  return measured.map(({ differences, ...comparison }, index) => {
    const adjustedPValue = adjusted[index] ?? 1;
    const ahead = (comparison.difference ?? 0) > 0 ? comparison.first : comparison.second;
    return adjustedPValue <= ALPHA
      ? { ...comparison, adjustedPValue, better: ahead, moreTasks: null }
      : { ...comparison, adjustedPValue, better: null, moreTasks: moreTasks(differences, ALPHA / pairs.length) };
  });
}

function byTask(trials: Trial[]): TaskResults {
  return new Map(
    [...groupBy(trials, ({ task }) => task)].map(([task, group]) => [
      task,
      { rate: countSolved(group) / group.length, score: meanOrNull(scoresOf(group)) ?? 0 },
    ]),
  );
}

function measure(firstResults: TaskResults | undefined, secondResults: TaskResults | undefined) {
  const shared = [...(firstResults ?? [])].flatMap(([task, first]) => {
    const second = secondResults?.get(task);
    return second === undefined ? [] : { first, second };
  });
  const differences = shared.map(({ first, second }) => first.rate - second.rate);
  const scoreDifferences = shared.map(({ first, second }) => first.score - second.score);
  const angle = (side: 'first' | 'second'): number =>
    2 * Math.asin(Math.sqrt(mean(shared.map((task) => task[side].rate))));
  return {
    differences,
    tasks: shared.length,
    difference: meanDifference(differences),
    interval: differenceInterval(differences, 1),
    effectSize: shared.length === 0 ? null : angle('first') - angle('second'),
    scoreDifference: meanDifference(scoreDifferences),
    scoreInterval: differenceInterval(scoreDifferences, 100),
    pValue: signFlipTest(differences),
  };
}

function meanDifference(differences: number[]): number | null {
  const value = meanOrNull(differences);
  return value !== null && Math.abs(value) < ROUNDING_ERROR ? 0 : value;
}

function moreTasks(differences: number[], alpha: number): Comparison['moreTasks'] {
  const seen = meanDifference(differences);
  if (seen !== null && seen !== 0) {
    return { tasks: Math.max(1, tasksNeeded(differences, alpha) - differences.length), difference: Math.abs(seen) };
  }
  const planned = mean(PLANNED_DIFFERENCES);
  // Setups that are level on average but differ from task to task take more tasks to tell apart.
  const shifted = differences.length === 0 ? [planned] : differences.map((difference) => difference + planned);
  const tasks = Math.max(tasksNeeded(PLANNED_DIFFERENCES, alpha), tasksNeeded(shifted, alpha)) - differences.length;
  return tasks > 0 ? { tasks, difference: planned } : null;
}
