import { isRanked } from '../record/vocabulary.ts';
import { describeTrials, type Statistics } from '../stats/describe.ts';
import type { Drift } from '../stats/drift.ts';
import { countSolved, meanOrNull, scoresOf } from '../stats/samples.ts';
import type { Contender } from './contenders.ts';
import type { RunOutline } from './outline.ts';
import { careersIn, selectRaces, type Career, type HistoryFilter, type Race } from './select.ts';
import { driftOf } from './trend.ts';

export interface LeaderboardRow extends Contender, Statistics {
  /** Tasks of runs in which it had a ranked attempt. */
  races: number;
  wins: number;
  tooLittleData: boolean;
  drift: Drift;
}

/** A row with fewer races is marked. */
export const ENOUGH_RACES = 5;

/** Ordered by the low end of the solve rate's interval, so that one lucky race does not top the board. */
export function leaderboard(
  records: readonly RunOutline[],
  filter: HistoryFilter & { minRuns?: number } = {},
): LeaderboardRow[] {
  const races = selectRaces(records, filter);
  const winners = new Map(races.map((race) => [race, winnerOf(race)]));
  return careersIn(races, filter.agent)
    .map((career) => toRow(career, winners))
    .filter((row) => row.races >= (filter.minRuns ?? 0))
    .sort(
      (left, right) =>
        (right.solveRateInterval?.low ?? -1) - (left.solveRateInterval?.low ?? -1) ||
        (right.meanScore ?? -1) - (left.meanScore ?? -1),
    );
}

/** Each setup's record in a few words, by its name in the records and for the model that it ran with last. */
export function agentRecords(records: readonly RunOutline[]): Map<string, string> {
  const races = selectRaces(records);
  const latest = new Map(races.flatMap(({ entries }) => entries.map(({ contender }) => [contender.setup, contender])));
  const words = new Map<string, string>();
  for (const { contender, entered } of careersIn(races)) {
    const ranked = entered.flatMap(({ attempts }) => attempts).filter(({ outcome }) => isRanked(outcome));
    if (latest.get(contender.setup) === contender && ranked.length > 0) {
      words.set(contender.setup, `solved ${countSolved(ranked)} of ${ranked.length} here`);
    }
  }
  return words;
}

function toRow(career: Career, winners: Map<Race, Contender | undefined>): LeaderboardRow {
  const { contender, entered } = career;
  const races = entered.filter(({ attempts }) => attempts.some(({ outcome }) => isRanked(outcome))).length;
  return {
    ...contender,
    races,
    wins: entered.filter(({ race }) => winners.get(race) === contender).length,
    tooLittleData: races < ENOUGH_RACES,
    ...describeTrials(entered.flatMap(({ attempts }) => attempts)),
    drift: driftOf(career),
  };
}

/** A race names its winner. A benchmark's task goes to the best solve rate, then mean score; a tie goes to nobody. */
function winnerOf({ run, entries }: Race): Contender | undefined {
  const [best, second] = entries
    .map(({ contender, attempts }) => {
      const ranked = attempts.filter(({ outcome }) => isRanked(outcome));
      const rate = ranked.length === 0 ? 0 : countSolved(ranked) / ranked.length;
      return { contender, rate, score: meanOrNull(scoresOf(ranked)) ?? 0 };
    })
    .filter(({ contender, rate }) => (run.kind === 'race' ? contender.setup === run.winner : rate > 0))
    .sort((left, right) => right.rate - left.rate || right.score - left.score);
  const isTie = run.kind !== 'race' && best?.rate === second?.rate && best?.score === second?.score;
  return isTie ? undefined : best?.contender;
}
