import type { RubricResult } from '../record/schema.ts';
import { DEFAULT_MIN_SCORE } from './verdict.ts';

/** A gate that blocks more accepted work than this gets switched off. */
const TOLERATED_SHARE = 0.02;
/** Fewer changes than this are no ground for being stricter than the default. */
const ENOUGH_CHANGES = 30;
const STRICTEST = 90;
/** One gross fault scores 70. */
const LOWEST_USEFUL = 75;
const STEP = 5;

export interface Suggestion {
  minScore: number;
  /** How many of the changes its score alone would block. Blockers are apart, since no threshold lets them through. */
  blockedByScore: number;
  /** Set when the threshold had to go so low that a gross fault would pass. */
  passesGrossFaults: boolean;
}

/** The highest threshold, in steps of five, under which at most 2% of the accepted changes fall. */
export function suggestThreshold(results: RubricResult[]): Suggestion {
  const scores = results.filter(({ findings }) => findings.every(({ severity }) => severity !== 'blocker'));
  const under = (threshold: number): number => scores.filter(({ score }) => score < threshold).length;
  let minScore = results.length < ENOUGH_CHANGES ? DEFAULT_MIN_SCORE : STRICTEST;
  while (under(minScore) > results.length * TOLERATED_SHARE) minScore -= STEP;
  return { minScore, blockedByScore: under(minScore), passesGrossFaults: minScore < LOWEST_USEFUL };
}
