import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  meanInterval,
  wilsonInterval
} from "./chunk-EAGGS6XZ.js";
import {
  countSolved,
  mean,
  meanOrNull,
  scoresOf,
  standardDeviation,
  sum
} from "./chunk-FMQFKZ24.js";
import {
  groupBy
} from "./chunk-56O5VIGJ.js";
import {
  isRanked
} from "./chunk-MD3NMZMT.js";

// src/stats/describe.ts
var SCORE_RANGE = { low: 0, high: 100 };
var LISTED_KS = 10;
var LEAST_CERTAIN_FIRST = ["estimated", "priced", "reported"];
function describeTrials(all) {
  const trials = all.filter(({ outcome }) => isRanked(outcome));
  const solved = countSolved(trials);
  const scores = scoresOf(trials);
  const seconds = trials.map((trial) => trial.seconds);
  const tallies = [...groupBy(trials, ({ task }) => task).values()].map((group) => ({
    trials: group.length,
    solved: countSolved(group)
  }));
  const { meanCost, unknownCosts } = describeCosts(trials.map(({ cost }) => cost));
  const usdPerSolved = meanCost.usd === null ? null : meanCost.usd * trials.length / solved;
  return {
    attempts: trials.length,
    unranked: all.length - trials.length,
    tasks: tallies.length,
    solved,
    solveRate: trials.length === 0 ? null : solved / trials.length,
    solveRateInterval: trials.length === 0 ? null : wilsonInterval(solved, trials.length),
    meanScore: meanOrNull(scores),
    scoreDeviation: scores.length < 2 ? null : standardDeviation(scores),
    scoreInterval: meanInterval(scores, SCORE_RANGE),
    consistency: meanOrNull(tallies.filter((tally) => tally.trials > 1).map(agreement)),
    passAtK: passRates(tallies),
    testsFixed: sum(trials.map(({ tests }) => tests.fixed.length)),
    testsBroken: sum(trials.map(({ tests }) => tests.broken.length)),
    meanTokens: meanTokens(trials.map(({ tokens }) => tokens).filter((tokens) => tokens !== void 0)),
    meanSeconds: meanOrNull(seconds),
    secondsPerSolved: solved === 0 ? null : sum(seconds) / solved,
    meanCost,
    costPerSolved: solved === 0 ? null : { ...meanCost, usd: usdPerSolved },
    unknownCosts
  };
}
function agreement({ trials, solved }) {
  return 1 - 2 * solved * (trials - solved) / (trials * (trials - 1));
}
function passRates(tallies) {
  const most = tallies.reduce((largest, { trials }) => Math.max(largest, trials), 0);
  const ks = Array.from({ length: Math.min(most, LISTED_KS) }, (_, index) => index + 1);
  if (most > LISTED_KS) ks.push(most);
  return ks.map((k) => ({ k, rate: mean(tallies.map((tally) => passAt(k, tally))) }));
}
function passAt(k, { trials, solved }) {
  let allFail = 1;
  for (let drawn = 0; drawn < Math.min(k, trials); drawn += 1) {
    allFail *= Math.max(0, trials - solved - drawn) / (trials - drawn);
  }
  return 1 - allFail;
}
function meanTokens(reported) {
  if (reported.length === 0) return null;
  const of = (kind) => Math.round(mean(reported.map((tokens) => tokens[kind])));
  return { input: of("input"), cacheRead: of("cacheRead"), cacheWrite: of("cacheWrite"), output: of("output") };
}
function describeCosts(costs) {
  const known = costs.map(({ usd, source: source2 }) => source2 === "unknown" ? null : usd).filter((usd) => usd !== null);
  const unknownCosts = costs.length - known.length;
  if (known.length <= unknownCosts) return { meanCost: { usd: null, source: "unknown" }, unknownCosts };
  const leastCertain = LEAST_CERTAIN_FIRST.find((source2) => costs.some((cost) => cost.source === source2));
  const source = unknownCosts === 0 && leastCertain !== void 0 ? leastCertain : "estimated";
  return { meanCost: { usd: mean(known), source }, unknownCosts };
}

export {
  describeTrials
};
