import type { Attempt } from '../../record/schema.ts';
import { byMerit } from '../../record/standings.ts';
import { isRanked, PULL_REQUEST_ENTRY, SCORE_PARTS, type ScorePart } from '../../record/vocabulary.ts';
import type { Settings } from '../../settings/schema.ts';
import { compareText } from '../../support/text.ts';

export type Weights = Record<ScorePart, number>;

const DEFAULT_WEIGHTS: Weights = { tests: 35, verify: 25, rubric: 20, lint: 8, exit: 4, time: 4, lines: 4 };
const NO_WEIGHTS: Weights = { tests: 0, verify: 0, rubric: 0, lint: 0, exit: 0, time: 0, lines: 0 };

export function weightsOf({ scoring }: Settings): Weights {
  return scoring === undefined ? DEFAULT_WEIGHTS : { ...NO_WEIGHTS, ...scoring };
}

/** Scores and ranks the attempts at one task, best first. The outcome decides; the score only orders equal outcomes. */
export function rankAttempts(attempts: readonly Attempt[], weights: Weights): Attempt[] {
  const ordered = attempts
    .map((attempt) => scoreAttempt(attempt, attempts, weights))
    .sort((left, right) => byMerit(left, right) || compareText(left.agent, right.agent) || left.trial - right.trial);
  return ordered.map((attempt) => ({
    ...attempt,
    rank: isRanked(attempt.outcome) ? 1 + ordered.findIndex((other) => byMerit(other, attempt) === 0) : null,
  }));
}

function scoreAttempt(attempt: Attempt, all: readonly Attempt[], weights: Weights): Attempt {
  if (!isRanked(attempt.outcome)) return { ...attempt, score: null };
  if (attempt.outcome === 'no-change' || attempt.outcome === 'disqualified') return { ...attempt, score: 0 };

  const peers = all.filter(({ outcome }) => outcome === attempt.outcome);
  const ranAnAgent = ({ agent }: Attempt): boolean => agent !== PULL_REQUEST_ENTRY;
  const parts = {
    ...attempt.parts,
    lines: bestOverOwn(attempt, peers, ({ size }) => Math.max(1, size.added + size.removed)),
  };
  if (ranAnAgent(attempt)) {
    parts.exit = attempt.exitCode === 0 && !attempt.timedOut ? 100 : 0;
    // Below a second, the difference is the machine's.
    parts.time = bestOverOwn(attempt, peers.filter(ranAnAgent), ({ seconds }) => Math.max(1, seconds));
  }

  const applying = SCORE_PARTS.filter((part) => parts[part] !== undefined);
  const total = applying.reduce((sum, part) => sum + weights[part], 0);
  const earned = applying.reduce((sum, part) => sum + weights[part] * (parts[part] ?? 0), 0);
  return { ...attempt, parts, score: total === 0 ? 0 : tenths(earned / total) };
}

function bestOverOwn(attempt: Attempt, peers: Attempt[], measure: (attempt: Attempt) => number): number {
  return tenths((100 * Math.min(...peers.map(measure))) / measure(attempt));
}

function tenths(value: number): number {
  return Math.round(value * 10) / 10;
}
