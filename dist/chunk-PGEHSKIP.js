import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  driftOf
} from "./chunk-KZ75Y6KY.js";
import {
  describeTrials
} from "./chunk-DIKCDRY6.js";
import {
  countSolved,
  meanOrNull,
  scoresOf
} from "./chunk-FMQFKZ24.js";
import {
  careersIn,
  selectRaces
} from "./chunk-S2I3QHZB.js";
import {
  isRanked
} from "./chunk-MD3NMZMT.js";

// src/history/leaderboard.ts
var ENOUGH_RACES = 5;
function leaderboard(records, filter = {}) {
  const races = selectRaces(records, filter);
  const winners = new Map(races.map((race) => [race, winnerOf(race)]));
  return careersIn(races, filter.agent).map((career) => toRow(career, winners)).filter((row) => row.races >= (filter.minRuns ?? 0)).sort(
    (left, right) => (right.solveRateInterval?.low ?? -1) - (left.solveRateInterval?.low ?? -1) || (right.meanScore ?? -1) - (left.meanScore ?? -1)
  );
}
function agentRecords(records) {
  const races = selectRaces(records);
  const latest = new Map(races.flatMap(({ entries }) => entries.map(({ contender }) => [contender.setup, contender])));
  const words = /* @__PURE__ */ new Map();
  for (const { contender, entered } of careersIn(races)) {
    const ranked = entered.flatMap(({ attempts }) => attempts).filter(({ outcome }) => isRanked(outcome));
    if (latest.get(contender.setup) === contender && ranked.length > 0) {
      words.set(contender.setup, `solved ${countSolved(ranked)} of ${ranked.length} here`);
    }
  }
  return words;
}
function toRow(career, winners) {
  const { contender, entered } = career;
  const races = entered.filter(({ attempts }) => attempts.some(({ outcome }) => isRanked(outcome))).length;
  return {
    ...contender,
    races,
    wins: entered.filter(({ race }) => winners.get(race) === contender).length,
    tooLittleData: races < ENOUGH_RACES,
    ...describeTrials(entered.flatMap(({ attempts }) => attempts)),
    drift: driftOf(career)
  };
}
function winnerOf({ run, entries }) {
  const [best, second] = entries.map(({ contender, attempts }) => {
    const ranked = attempts.filter(({ outcome }) => isRanked(outcome));
    const rate = ranked.length === 0 ? 0 : countSolved(ranked) / ranked.length;
    return { contender, rate, score: meanOrNull(scoresOf(ranked)) ?? 0 };
  }).filter(({ contender, rate }) => run.kind === "race" ? contender.setup === run.winner : rate > 0).sort((left, right) => right.rate - left.rate || right.score - left.score);
  const isTie = run.kind !== "race" && best?.rate === second?.rate && best?.score === second?.score;
  return isTie ? void 0 : best?.contender;
}

export {
  ENOUGH_RACES,
  leaderboard,
  agentRecords
};
