import { gameResult, RATING_SCALE, START_RATING, type Round } from './rounds.ts';
import { pairsOf, sum } from './samples.ts';

const K = 32;

/** Elo ratings after the rounds, oldest first. A round's games all use the ratings from before that round. */
export function eloRatings(rounds: readonly Round[]): Map<string, number> {
  const ratings = new Map<string, number>();
  for (const round of rounds) {
    const players = [...round].map(([name, score]) => ({
      name,
      score,
      rating: ratings.get(name) ?? START_RATING,
      changes: [] as number[],
    }));
    for (const [first, second] of pairsOf(players)) {
      const expected = 1 / (1 + 10 ** ((second.rating - first.rating) / RATING_SCALE));
      const change = K * (gameResult(first.score, second.score) - expected);
      first.changes.push(change);
      second.changes.push(-change);
    }
    for (const { name, rating, changes } of players) ratings.set(name, rating + sum(changes));
  }
  return ratings;
}
