import type { Cost, Tokens } from '../record/schema.ts';
import { isRanked } from '../record/vocabulary.ts';
import { meanInterval, wilsonInterval, type Interval } from './intervals.ts';
import { groupBy } from '../support/groups.ts';
import { countSolved, mean, meanOrNull, scoresOf, standardDeviation, sum, type Trial } from './samples.ts';

/** The figures of one setup's attempts. Each is null where there is nothing to work it out from. */
export interface Statistics {
  /** Ranked attempts. Everything below but `unranked` is about these alone. */
  attempts: number;
  /** Attempts that ended as `error` or `stopped`. */
  unranked: number;
  tasks: number;
  solved: number;
  solveRate: number | null;
  solveRateInterval: Interval | null;
  meanScore: number | null;
  scoreDeviation: number | null;
  scoreInterval: Interval | null;
  /** The chance that two trials of one task agree on whether it is solved. */
  consistency: number | null;
  /** The chance that at least one of k trials solves a task. */
  passAtK: { k: number; rate: number }[];
  testsFixed: number;
  testsBroken: number;
  /** Over the attempts that reported tokens. */
  meanTokens: Tokens | null;
  meanSeconds: number | null;
  secondsPerSolved: number | null;
  meanCost: Cost;
  /** What all the attempts cost, failures included, per solved one. */
  costPerSolved: Cost | null;
  /** Attempts whose cost is unknown. */
  unknownCosts: number;
}

interface Tally {
  trials: number;
  solved: number;
}

const SCORE_RANGE = { low: 0, high: 100 };
const LISTED_KS = 10;
const LEAST_CERTAIN_FIRST = ['estimated', 'priced', 'reported'] as const;

export function describeTrials(all: readonly Trial[]): Statistics {
  const trials = all.filter(({ outcome }) => isRanked(outcome));
  const solved = countSolved(trials);
  const scores = scoresOf(trials);
  const seconds = trials.map((trial) => trial.seconds);
  const tallies = [...groupBy(trials, ({ task }) => task).values()].map((group) => ({
    trials: group.length,
    solved: countSolved(group),
  }));
  const { meanCost, unknownCosts } = describeCosts(trials.map(({ cost }) => cost));
  const usdPerSolved = meanCost.usd === null ? null : (meanCost.usd * trials.length) / solved;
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
    meanTokens: meanTokens(trials.map(({ tokens }) => tokens).filter((tokens) => tokens !== undefined)),
    meanSeconds: meanOrNull(seconds),
    secondsPerSolved: solved === 0 ? null : sum(seconds) / solved,
    meanCost,
    costPerSolved: solved === 0 ? null : { ...meanCost, usd: usdPerSolved },
    unknownCosts,
  };
}

function agreement({ trials, solved }: Tally): number {
  return 1 - (2 * solved * (trials - solved)) / (trials * (trials - 1));
}

function passRates(tallies: Tally[]): Statistics['passAtK'] {
  const most = tallies.reduce((largest, { trials }) => Math.max(largest, trials), 0);
  const ks = Array.from({ length: Math.min(most, LISTED_KS) }, (_, index) => index + 1);
  if (most > LISTED_KS) ks.push(most);
  return ks.map((k) => ({ k, rate: mean(tallies.map((tally) => passAt(k, tally))) }));
}

/** 1 - C(failed, k) / C(trials, k). A task with fewer than k trials counts with those it has. */
function passAt(k: number, { trials, solved }: Tally): number {
  let allFail = 1;
  for (let drawn = 0; drawn < Math.min(k, trials); drawn += 1) {
    allFail *= Math.max(0, trials - solved - drawn) / (trials - drawn);
  }
  return 1 - allFail;
}

function meanTokens(reported: Tokens[]): Tokens | null {
  if (reported.length === 0) return null;
  const of = (kind: keyof Tokens): number => Math.round(mean(reported.map((tokens) => tokens[kind])));
  return { input: of('input'), cacheRead: of('cacheRead'), cacheWrite: of('cacheWrite'), output: of('output') };
}

/** An unknown cost is taken to be the mean of the known ones, as an estimate, provided that most are known. */
function describeCosts(costs: Cost[]): Pick<Statistics, 'meanCost' | 'unknownCosts'> {
  const known = costs.map(({ usd, source }) => (source === 'unknown' ? null : usd)).filter((usd) => usd !== null);
  const unknownCosts = costs.length - known.length;
  if (known.length <= unknownCosts) return { meanCost: { usd: null, source: 'unknown' }, unknownCosts };
  const leastCertain = LEAST_CERTAIN_FIRST.find((source) => costs.some((cost) => cost.source === source));
  const source = unknownCosts === 0 && leastCertain !== undefined ? leastCertain : 'estimated';
  return { meanCost: { usd: mean(known), source }, unknownCosts };
}
