import { isRanked } from '../record/vocabulary.ts';
import { bradleyTerryRatings, type FittedRating } from '../stats/bradley-terry.ts';
import { eloRatings } from '../stats/elo.ts';
import { START_RATING, type Round } from '../stats/rounds.ts';
import { meanOrNull, scoresOf } from '../stats/samples.ts';
import type { Contender } from './contenders.ts';
import { ENOUGH_RACES } from './leaderboard.ts';
import type { RunOutline } from './outline.ts';
import { careersIn, selectRaces, type HistoryFilter, type Race } from './select.ts';

export interface RatingRow extends Contender {
  elo: number;
  /** Null for a contender that has met no rival. */
  bradleyTerry: FittedRating | null;
  /** Races with at least one ranked rival. */
  races: number;
  tooLittleData: boolean;
}

/** Highest Elo first. `resetAt` is a history's `ratingsResetAt`: only runs that started later count. */
export function ratings(
  records: readonly RunOutline[],
  { resetAt, ...filter }: Omit<HistoryFilter, 'agent'> & { resetAt?: string } = {},
): RatingRow[] {
  const after = resetAt === undefined ? -Infinity : Date.parse(resetAt);
  const races = selectRaces(records, filter).filter(({ run }) => Date.parse(run.startedAt) > after);
  const rounds = races.map(toRound).filter((round) => round.size > 1);
  const elo = eloRatings(rounds);
  const fitted = bradleyTerryRatings(rounds);
  return careersIn(races)
    .map(({ contender }) => {
      const played = rounds.filter((round) => round.has(contender.agent)).length;
      return {
        ...contender,
        elo: elo.get(contender.agent) ?? START_RATING,
        bradleyTerry: fitted.get(contender.agent) ?? null,
        races: played,
        tooLittleData: played < ENOUGH_RACES,
      };
    })
    .sort((left, right) => right.elo - left.elo);
}

function toRound({ entries }: Race): Round {
  const round = new Map<string, number>();
  for (const { contender, attempts } of entries) {
    const score = meanOrNull(scoresOf(attempts.filter(({ outcome }) => isRanked(outcome))));
    if (score !== null) round.set(contender.agent, score);
  }
  return round;
}
