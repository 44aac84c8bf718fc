import { compareText } from '../support/text.ts';
import { Z_95, type Interval } from './intervals.ts';
import { dot, factorize, solve, type Matrix } from './linear.ts';
import { gameResult, RATING_SCALE, START_RATING, type Round } from './rounds.ts';

export interface FittedRating {
  rating: number;
  interval: Interval;
}

interface Opponent {
  games: number;
  won: number;
}

const POINTS_PER_LOGIT = RATING_SCALE / Math.LN10;
/** A normal prior with a deviation of 400 points keeps the rating of an unbeaten setup finite. */
const PRIOR_PRECISION = (POINTS_PER_LOGIT / 400) ** 2;
const MAX_STEPS = 200;

/** Ratings fitted to all games at once, on Elo's scale and with a mean of 1500. */
export function bradleyTerryRatings(rounds: readonly Round[]): Map<string, FittedRating> {
  const names = [...new Set(rounds.flatMap((round) => [...round.keys()]))].sort(compareText);
  const table = tallyGames(rounds, names);
  const strengths = fit(table);
  const factor = factorize(curvature(table, strengths));
  return new Map(
    names.map((name, player) => {
      // Only differences mean anything, so the interval is for the distance from the mean of all.
      const contrast = names.map((_, other) => Number(other === player) - 1 / names.length);
      const margin = Z_95 * Math.sqrt(dot(contrast, solve(factor, contrast))) * POINTS_PER_LOGIT;
      const rating = START_RATING + dot(contrast, strengths) * POINTS_PER_LOGIT;
      return [name, { rating, interval: { low: rating - margin, high: rating + margin } }];
    }),
  );
}

function tallyGames(rounds: readonly Round[], names: string[]): Opponent[][] {
  const table = new Map(
    names.map((name) => [name, new Map(names.map((other) => [other, { games: 0, won: 0 }]))] as const),
  );
  for (const round of rounds) {
    // A setup's games in one round rest on one score, which inflates their variance by (players + 1) / 3.
    // The weight is a multiple of a power of two, so that sums are exact in any order.
    const weight = Math.round((3 / (round.size + 1)) * 2 ** 20) / 2 ** 20;
    for (const [name, score] of round) {
      for (const [other, otherScore] of round) {
        const opponent = table.get(name)?.get(other);
        if (opponent === undefined || other === name) continue;
        opponent.games += weight;
        opponent.won += weight * gameResult(score, otherScore);
      }
    }
  }
  return [...table.values()].map((row) => [...row.values()]);
}

/** Newton's method, with steps kept short so that lopsided results do not make it overshoot. */
function fit(table: Opponent[][]): number[] {
  let strengths = table.map(() => 0);
  for (let count = 0; count < MAX_STEPS; count += 1) {
    const step = solve(factorize(curvature(table, strengths)), slope(table, strengths));
    const longest = Math.max(0, ...step.map(Math.abs));
    strengths = strengths.map((strength, player) => strength + (step[player] ?? 0) / Math.max(1, longest));
    if (longest < 1e-9) break;
  }
  return strengths;
}

function winChance(strengths: number[], player: number, other: number): number {
  return 1 / (1 + Math.exp((strengths[other] ?? 0) - (strengths[player] ?? 0)));
}

function slope(table: Opponent[][], strengths: number[]): number[] {
  return table.map((row, player) =>
    row.reduce(
      (total, { games, won }, other) => total + won - games * winChance(strengths, player, other),
      -PRIOR_PRECISION * (strengths[player] ?? 0),
    ),
  );
}

function curvature(table: Opponent[][], strengths: number[]): Matrix {
  return table.map((row, player) => {
    const information = row.map(
      ({ games }, other) => games * winChance(strengths, player, other) * winChance(strengths, other, player),
    );
    const own = information.reduce((total, value) => total + value, PRIOR_PRECISION);
    return information.map((value, other) => (other === player ? own : -value));
  });
}
