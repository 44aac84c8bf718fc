import { compareText } from '../support/text.ts';
import type { Attempt, RunRecord } from './schema.ts';
import { isRanked, OUTCOMES, PULL_REQUEST_ENTRY } from './vocabulary.ts';

/** One setup's attempts at a task, taken together. */
export interface Standing {
  agent: string;
  attempts: Attempt[];
  best: Attempt;
  /** How many attempts count: those that are neither `error` nor `stopped`. */
  ranked: number;
  solved: number;
  meanScore: number | null;
  /** The sample standard deviation of the score; null with fewer than two ranked attempts. */
  deviation: number | null;
}

/** Better outcome first, then higher score. */
export function byMerit(left: Attempt, right: Attempt): number {
  return OUTCOMES.indexOf(left.outcome) - OUTCOMES.indexOf(right.outcome) || (right.score ?? 0) - (left.score ?? 0);
}

/** One row for each setup, best first: by best outcome, then by how often it reached that, then by mean score. */
export function standings(attempts: readonly Attempt[]): Standing[] {
  const bests = new Map<string, Attempt>();
  for (const attempt of attempts.toSorted(byMerit)) if (!bests.has(attempt.agent)) bests.set(attempt.agent, attempt);
  const rows = [...bests.values()].map((best) =>
    toStanding(
      best,
      attempts.filter(({ agent }) => agent === best.agent),
    ),
  );

  const shareAtBest = ({ attempts: own, best, ranked }: Standing): number =>
    own.filter(({ outcome }) => outcome === best.outcome).length / Math.max(1, ranked);
  return rows.sort(
    (left, right) =>
      OUTCOMES.indexOf(left.best.outcome) - OUTCOMES.indexOf(right.best.outcome) ||
      shareAtBest(right) - shareAtBest(left) ||
      (right.meanScore ?? 0) - (left.meanScore ?? 0) ||
      compareText(left.agent, right.agent),
  );
}

function toStanding(best: Attempt, attempts: Attempt[]): Standing {
  const scores = attempts.filter(({ outcome }) => isRanked(outcome)).map(({ score }) => score ?? 0);
  const mean = scores.reduce((sum, score) => sum + score, 0) / scores.length;
  const squares = scores.reduce((sum, score) => sum + (score - mean) ** 2, 0);
  return {
    agent: best.agent,
    attempts: attempts.toSorted((left, right) => left.trial - right.trial),
    best,
    ranked: scores.length,
    solved: attempts.filter(({ outcome }) => outcome === 'solved').length,
    meanScore: scores.length > 0 ? mean : null,
    deviation: scores.length > 1 ? Math.sqrt(squares / (scores.length - 1)) : null,
  };
}

/** Whether an attempt can win. In `fix`, a change that no test asks for cannot. */
export function canWin({ agent, outcome }: Attempt, mode: string | undefined): boolean {
  return agent !== PULL_REQUEST_ENTRY && (outcome === 'solved' || (outcome === 'passed' && mode !== 'fix'));
}

export function pickWinner(attempts: readonly Attempt[], mode: string | undefined): string | null {
  return standings(attempts).find(({ best }) => canWin(best, mode))?.agent ?? null;
}

/** The winner's best attempt, whose patch is the one to take. */
export function winningAttempt({ attempts = [], winner }: RunRecord): Attempt | undefined {
  return attempts.filter(({ agent }) => agent === winner).sort(byMerit)[0];
}

/** `pass` with a winner, `fail` without, and `unknown` when the race was cut short or no agent could be judged. */
export function raceVerdict({ attempts = [], winner, interrupted }: RunRecord): 'pass' | 'fail' | 'unknown' {
  if (interrupted) return 'unknown';
  if (typeof winner === 'string') return 'pass';
  return attempts.some(({ agent, outcome }) => agent !== PULL_REQUEST_ENTRY && isRanked(outcome)) ? 'fail' : 'unknown';
}

/** Agents looked for bugs in a green change and none showed one, which is a good result. */
export function showsNoBug({ tasks = [], winner }: RunRecord): boolean {
  const [task] = tasks;

  return !winner && task?.mode === 'fix' && !task.startsRed;
}
