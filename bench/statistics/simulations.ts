// Simulated agents whose true skill is known. The tests run these briefly, and bench/statistics.ts at length.
import { bradleyTerryRatings } from '../../src/stats/bradley-terry.ts';
import { compareSetups } from '../../src/stats/compare.ts';
import { detectDrift, type Drift } from '../../src/stats/drift.ts';
import type { Trial } from '../../src/stats/samples.ts';
import { summarize } from '../../src/stats/summary.ts';
import { normal, seededRandom, type Random } from './random.ts';

export interface Design {
  /** One for each agent, in logits. */
  skills: number[];
  tasks: number;
  trials: number;
  /** Each agent's share of attempts that end as `error`; 5% by default. */
  errors?: number[];
}

type Period = [attempts: number, solveRate: number];
export type DriftTask = Record<'earlier' | 'recent', Period>;

/** The deviation, in logits, of a task's difficulty and of an agent's knack for one task. */
const SPREAD = 1.5;
const SCORES = { solved: 90, failed: 30, error: null };

const logistic = (logit: number): number => 1 / (1 + Math.exp(-logit));
const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** The share of `repeats` seeded experiments that come out true. */
function shareOf(repeats: number, experiment: (random: Random) => boolean): number {
  const random = seededRandom(1);
  return range(repeats).filter(() => experiment(random)).length / repeats;
}

/** An agent's knack for a task is shared by all its trials of that task, so they agree more often than chance. */
function simulateBenchmark(random: Random, { skills, tasks, trials, errors = [] }: Design): Trial[] {
  return range(tasks).flatMap((task) => {
    const difficulty = SPREAD * normal(random);
    return skills.flatMap((skill, agent) => {
      const chance = logistic(skill - difficulty + SPREAD * normal(random));
      return range(trials).map((): Trial => {
        const result = random() < chance ? 'solved' : 'failed';
        const outcome = random() < (errors[agent] ?? 0.05) ? 'error' : result;
        return {
          task: `t${task}`,
          agent: `a${agent}`,
          outcome,
          score: SCORES[outcome],
          seconds: 1,
          cost: { usd: null, source: 'unknown' },
          tests: { fixed: [], broken: [] },
        };
      });
    });
  });
}

/** How often anybody is named the winner. */
export function winnerRate(design: Design, repeats: number): number {
  return shareOf(repeats, (random) => summarize(simulateBenchmark(random, design)).winner !== null);
}

/** How often the first agent is. */
export function detectionRate(design: Design, repeats: number): number {
  return shareOf(repeats, (random) => summarize(simulateBenchmark(random, design)).winner === 'a0');
}

/** The solve rate of a skill over all possible tasks. */
export function trueSolveRate(skill: number): number {
  return shareOf(200_000, (random) => random() < logistic(skill + SPREAD * Math.SQRT2 * normal(random)));
}

/** How often the interval holds the true difference between the first two agents. */
export function differenceCoverage(design: Design, repeats: number): number {
  const [first = 0, second = 0] = design.skills.map(trueSolveRate);
  return shareOf(repeats, (random) => {
    const interval = compareSetups(simulateBenchmark(random, design), [['a0', 'a1']])[0]?.interval;
    return interval ? interval.low <= first - second && first - second <= interval.high : false;
  });
}

/** How often the first player's interval holds its true rating. Every player is in every round. */
export function ratingCoverage({ ratings, rounds }: { ratings: number[]; rounds: number }, repeats: number): number {
  // With Gumbel noise, each pair's odds are exactly those of the Bradley-Terry model.
  const score = (rating: number, random: Random): number =>
    1000 * ((rating * Math.LN10) / 400 - Math.log(-Math.log(1 - random())));
  const [truth = 0] = ratings;
  return shareOf(repeats, (random) => {
    const played = range(rounds).map(() => new Map(ratings.map((rating, name) => [`${name}`, score(rating, random)])));
    const interval = bradleyTerryRatings(played).get('0')?.interval;
    return interval !== undefined && interval.low <= truth && truth <= interval.high;
  });
}

/** How often the test for a drop gives `answer`. */
export function driftRate(tasks: DriftTask[], answer: Drift['answer'], repeats: number): number {
  return shareOf(repeats, (random) => {
    const play = (period: keyof DriftTask): Pick<Trial, 'task' | 'outcome'>[] =>
      tasks.flatMap(({ [period]: [attempts, rate] }, task) =>
        range(attempts).map(() => ({ task: `t${task}`, outcome: random() < rate ? 'solved' : 'failed' })),
      );
    return detectDrift(play('earlier'), play('recent')).answer === answer;
  });
}
