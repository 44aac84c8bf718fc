import { isRanked } from '../record/vocabulary.ts';
import { detectDrift, type Drift } from '../stats/drift.ts';
import { countSolved, meanOrNull, scoresOf } from '../stats/samples.ts';
import type { Contender } from './contenders.ts';
import type { AttemptOutline, RunOutline } from './outline.ts';
import { careersIn, selectRaces, type Career, type HistoryFilter } from './select.ts';

/** A contender's ranked attempts in one run. */
export interface TrendPoint {
  run: string;
  startedAt: string;
  tasks: string[];
  attempts: number;
  solved: number;
  meanScore: number | null;
}

export interface TrendRow extends Contender {
  /** Oldest first. */
  points: TrendPoint[];
  drift: Drift;
}

/** A run, and one contender's ranked attempts in it. */
type RankedRun = [RunOutline, AttemptOutline[]];

const RECENT_RUNS = { fewest: 10, most: 50 };

/** Each contender's results over time, in order of name. */
export function trend(records: readonly RunOutline[], filter: HistoryFilter = {}): TrendRow[] {
  return careersIn(selectRaces(records, filter), filter.agent)
    .map((career) => ({ ...career.contender, points: rankedByRun(career).map(toPoint), drift: driftOf(career) }))
    .filter(({ points }) => points.length > 0);
}

/** Holds the newest quarter of a contender's runs (10 to 50 of them, and never more than half) against the rest. */
export function driftOf(career: Career): Drift {
  const runs = rankedByRun(career);
  const quarter = Math.min(Math.max(runs.length / 4, RECENT_RUNS.fewest), RECENT_RUNS.most);
  const split = runs.length - Math.floor(Math.min(quarter, runs.length / 2));
  const recent = runs.slice(split);
  const repeated = new Set(recent.flatMap(([, attempts]) => attempts.map(({ task }) => task)));
  const earlier = runs.slice(0, split).filter(([, attempts]) => attempts.some(({ task }) => repeated.has(task)));
  return detectDrift(earlier.flatMap(resultsByPrompt), recent.flatMap(resultsByPrompt));
}

/** A task whose prompt was rewritten is another task. */
function resultsByPrompt([run, attempts]: RankedRun): Pick<AttemptOutline, 'task' | 'outcome'>[] {
  const prompts = new Map(run.tasks?.map(({ name, promptSha256 }) => [name, promptSha256]));
  return attempts.map(({ task, outcome }) => ({ task: `${task}\0${prompts.get(task) ?? ''}`, outcome }));
}

function rankedByRun({ entered }: Career): RankedRun[] {
  const byRun = new Map<RunOutline, AttemptOutline[]>();
  for (const { race, attempts } of entered) {
    const ranked = byRun.get(race.run) ?? [];
    ranked.push(...attempts.filter(({ outcome }) => isRanked(outcome)));
    if (ranked.length > 0) byRun.set(race.run, ranked);
  }
  return [...byRun];
}

function toPoint([run, attempts]: RankedRun): TrendPoint {
  return {
    run: run.id,
    startedAt: run.startedAt,
    tasks: [...new Set(attempts.map(({ task }) => task))],
    attempts: attempts.length,
    solved: countSolved(attempts),
    meanScore: meanOrNull(scoresOf(attempts)),
  };
}
