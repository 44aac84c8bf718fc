import type { RunRecord } from '../record/schema.ts';
import { PULL_REQUEST_ENTRY } from '../record/vocabulary.ts';
import { compareText, listSome, plural } from '../support/text.ts';
import { compareSetups, type Comparison } from './compare.ts';
import { describeTrials, type Statistics } from './describe.ts';
import { groupBy } from '../support/groups.ts';
import { pairsOf, type Trial } from './samples.ts';

export interface SetupStatistics extends Statistics {
  agent: string;
}

export interface CellStatistics extends SetupStatistics {
  task: string;
}

export interface Summary {
  /** Highest solve rate first. */
  setups: SetupStatistics[];
  /** One per task and setup, in order of task and then of setup name. */
  cells: CellStatistics[];
  comparisons: Comparison[];
  /** The setup that is shown to solve more than each of the others. */
  winner: string | null;
  /** The finding in a sentence or two. It holds setups' names as they are, so escape it like any other text. */
  conclusion: string;
}

export interface SummaryOptions {
  /** Compare only these, as in a context evaluation's `[treatment, baseline]`. By default, every pair. */
  pairs?: readonly (readonly [string, string])[];
}

/** The statistics of a benchmark. The order of the attempts changes nothing. */
export function summarize(attempts: readonly Trial[], options: SummaryOptions = {}): Summary {
  const trials = attempts.filter(({ agent }) => agent !== PULL_REQUEST_ENTRY);
  const setups = describeSetups(trials).sort(bestFirst);
  const cells = describeCells(trials);

  const contenders = setups.filter((setup) => setup.attempts > 0).map(({ agent }) => agent);
  const comparisons = compareSetups(trials, options.pairs ?? pairsOf(contenders));
  const beatsAll = (agent: string): boolean =>
    comparisons.filter(({ better }) => better === agent).length === contenders.length - 1;
  const winner = contenders.length < 2 ? null : (contenders.find(beatsAll) ?? null);

  const findings =
    options.pairs === undefined ? [conclude(contenders, comparisons, winner)] : comparisons.map(describeComparison);
  const absent = setups.filter((setup) => setup.attempts === 0).map(({ agent }) => agent);
  if (absent.length > 0) findings.push(`Left out, with no attempt that could be judged: ${listSome(absent)}.`);
  return { setups, cells, comparisons, winner, conclusion: findings.join(' ') };
}

export function describeCells(trials: readonly Trial[]): CellStatistics[] {
  return [...groupBy(trials, ({ task }) => task)].flatMap(([task, group]) =>
    describeSetups(group).map((setup) => ({ task, ...setup })),
  );
}

function describeSetups(trials: readonly Trial[]): SetupStatistics[] {
  return [...groupBy(trials, ({ agent }) => agent)].map(([agent, own]) => ({ agent, ...describeTrials(own) }));
}

function bestFirst(left: SetupStatistics, right: SetupStatistics): number {
  return (
    (right.solveRate ?? -1) - (left.solveRate ?? -1) ||
    (right.meanScore ?? -1) - (left.meanScore ?? -1) ||
    compareText(left.agent, right.agent)
  );
}

function conclude(contenders: string[], comparisons: Comparison[], winner: string | null): string {
  if (winner !== null) return `${winner} wins: it solves more than every other setup, by more than chance explains.`;
  // What stands between the leader and a win is its hardest comparison.
  const effort = ({ moreTasks }: Comparison): number => moreTasks?.tasks ?? Number.MAX_SAFE_INTEGER;
  const [hardest] = comparisons
    .filter(({ first, better }) => first === contenders[0] && better !== first)
    .sort((left, right) => effort(right) - effort(left));
  if (hardest === undefined) return 'No winner: not enough evidence, since a comparison takes two setups with results.';
  return `No winner. ${describeComparison(hardest)}`;
}

function describeComparison({ first, second, tasks, difference, better, moreTasks }: Comparison): string {
  const points = (fraction: number): string => plural(Number(Math.abs(fraction * 100).toPrecision(3)), 'point');
  if (better !== null) {
    const other = better === first ? second : first;
    return `${better} solves more than ${other}, by ${points(difference ?? 0)} over ${plural(tasks, 'task')}.`;
  }
  const finding = `There is not enough evidence to separate ${first} and ${second} on ${plural(tasks, 'shared task')}`;
  if (moreTasks === null) return `${finding}: they are level, and more tasks are unlikely to change that.`;
  const more = plural(Number(moreTasks.tasks.toPrecision(2)), 'more task');
  return `${finding}: it would take about ${more} to show a difference of ${points(moreTasks.difference)} in solve rate.`;
}

/** The statistics of a saved benchmark. A context evaluation compares each agent with itself alone. */
export function summarizeRecord({
  attempts = [],
  benchmark,
}: Pick<RunRecord, 'benchmark'> & { attempts?: readonly Trial[] }): Summary {
  return summarize(attempts, { pairs: benchmark?.pairs?.map(({ treatment, baseline }) => [treatment, baseline]) });
}
