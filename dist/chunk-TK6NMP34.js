import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  ENOUGH_RACES
} from "./chunk-PGEHSKIP.js";
import {
  Z_95
} from "./chunk-EAGGS6XZ.js";
import {
  meanOrNull,
  pairsOf,
  scoresOf,
  sum
} from "./chunk-FMQFKZ24.js";
import {
  careersIn,
  selectRaces
} from "./chunk-S2I3QHZB.js";
import {
  compareText,
  isRanked
} from "./chunk-MD3NMZMT.js";

// src/stats/linear.ts
function dot(left, right) {
  return left.reduce((total, value, index) => total + value * (right[index] ?? 0), 0);
}
function factorize(matrix) {
  const lower = [];
  for (const [index, source] of matrix.entries()) {
    const row = substituteForward(lower, source);
    lower.push([...row, Math.sqrt((source[index] ?? 0) - dot(row, row))]);
  }
  return lower;
}
function solve(lower, target) {
  const solution = substituteForward(lower, target);
  for (const [index, row] of [...lower.entries()].reverse()) {
    const value = (solution[index] ?? 0) / (row[index] ?? 1);
    solution[index] = value;
    for (let earlier = 0; earlier < index; earlier += 1) {
      solution[earlier] = (solution[earlier] ?? 0) - (row[earlier] ?? 0) * value;
    }
  }
  return solution;
}
function substituteForward(lower, target) {
  const solution = [];
  for (const [index, row] of lower.entries()) {
    solution.push(((target[index] ?? 0) - dot(solution, row)) / (row[index] ?? 1));
  }
  return solution;
}

// src/stats/rounds.ts
var START_RATING = 1500;
var RATING_SCALE = 400;
var DRAW_WITHIN = 1 + 1e-9;
function gameResult(ownScore, otherScore) {
  return Math.abs(ownScore - otherScore) <= DRAW_WITHIN ? 0.5 : Number(ownScore > otherScore);
}

// src/stats/bradley-terry.ts
var POINTS_PER_LOGIT = RATING_SCALE / Math.LN10;
var PRIOR_PRECISION = (POINTS_PER_LOGIT / 400) ** 2;
var MAX_STEPS = 200;
function bradleyTerryRatings(rounds) {
  const names = [...new Set(rounds.flatMap((round) => [...round.keys()]))].sort(compareText);
  const table = tallyGames(rounds, names);
  const strengths = fit(table);
  const factor = factorize(curvature(table, strengths));
  return new Map(
    names.map((name, player) => {
      const contrast = names.map((_, other) => Number(other === player) - 1 / names.length);
      const margin = Z_95 * Math.sqrt(dot(contrast, solve(factor, contrast))) * POINTS_PER_LOGIT;
      const rating = START_RATING + dot(contrast, strengths) * POINTS_PER_LOGIT;
      return [name, { rating, interval: { low: rating - margin, high: rating + margin } }];
    })
  );
}
function tallyGames(rounds, names) {
  const table = new Map(
    names.map((name) => [name, new Map(names.map((other) => [other, { games: 0, won: 0 }]))])
  );
  for (const round of rounds) {
    const weight = Math.round(3 / (round.size + 1) * 2 ** 20) / 2 ** 20;
    for (const [name, score] of round) {
      for (const [other, otherScore] of round) {
        const opponent = table.get(name)?.get(other);
        if (opponent === void 0 || other === name) continue;
        opponent.games += weight;
        opponent.won += weight * gameResult(score, otherScore);
      }
    }
  }
  return [...table.values()].map((row) => [...row.values()]);
}
function fit(table) {
  let strengths = table.map(() => 0);
  for (let count = 0; count < MAX_STEPS; count += 1) {
    const step = solve(factorize(curvature(table, strengths)), slope(table, strengths));
    const longest = Math.max(0, ...step.map(Math.abs));
    strengths = strengths.map((strength, player) => strength + (step[player] ?? 0) / Math.max(1, longest));
    if (longest < 1e-9) break;
  }
  return strengths;
}
function winChance(strengths, player, other) {
  return 1 / (1 + Math.exp((strengths[other] ?? 0) - (strengths[player] ?? 0)));
}
function slope(table, strengths) {
  return table.map(
    (row, player) => row.reduce(
      (total, { games, won }, other) => total + won - games * winChance(strengths, player, other),
      -PRIOR_PRECISION * (strengths[player] ?? 0)
    )
  );
}
function curvature(table, strengths) {
  return table.map((row, player) => {
    const information = row.map(
      ({ games }, other) => games * winChance(strengths, player, other) * winChance(strengths, other, player)
    );
    const own = information.reduce((total, value) => total + value, PRIOR_PRECISION);
    return information.map((value, other) => other === player ? own : -value);
  });
}

// src/stats/elo.ts
var K = 32;
function eloRatings(rounds) {
  const ratings2 = /* @__PURE__ */ new Map();
  for (const round of rounds) {
    const players = [...round].map(([name, score]) => ({
      name,
      score,
      rating: ratings2.get(name) ?? START_RATING,
      changes: []
    }));
    for (const [first, second] of pairsOf(players)) {
      const expected = 1 / (1 + 10 ** ((second.rating - first.rating) / RATING_SCALE));
      const change = K * (gameResult(first.score, second.score) - expected);
      first.changes.push(change);
      second.changes.push(-change);
    }
    for (const { name, rating, changes } of players) ratings2.set(name, rating + sum(changes));
  }
  return ratings2;
}

// src/history/ratings.ts
function ratings(records, { resetAt, ...filter } = {}) {
  const after = resetAt === void 0 ? -Infinity : Date.parse(resetAt);
  const races = selectRaces(records, filter).filter(({ run }) => Date.parse(run.startedAt) > after);
  const rounds = races.map(toRound).filter((round) => round.size > 1);
  const elo = eloRatings(rounds);
  const fitted = bradleyTerryRatings(rounds);
  return careersIn(races).map(({ contender }) => {
    const played = rounds.filter((round) => round.has(contender.agent)).length;
    return {
      ...contender,
      elo: elo.get(contender.agent) ?? START_RATING,
      bradleyTerry: fitted.get(contender.agent) ?? null,
      races: played,
      tooLittleData: played < ENOUGH_RACES
    };
  }).sort((left, right) => right.elo - left.elo);
}
function toRound({ entries }) {
  const round = /* @__PURE__ */ new Map();
  for (const { contender, attempts } of entries) {
    const score = meanOrNull(scoresOf(attempts.filter(({ outcome }) => isRanked(outcome))));
    if (score !== null) round.set(contender.agent, score);
  }
  return round;
}

export {
  ratings
};
