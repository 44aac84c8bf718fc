// The record's fixed names, apart from the schema so that using one does not load zod.
export const SCHEMA_VERSION = 1;

/** Best first. The last two are unranked and out of all statistics. */
export const OUTCOMES = ['solved', 'passed', 'failed', 'no-change', 'disqualified', 'error', 'stopped'] as const;
export type Outcome = (typeof OUTCOMES)[number];

export function isRanked(outcome: Outcome): boolean {
  return outcome !== 'error' && outcome !== 'stopped';
}

export const SCORE_PARTS = ['tests', 'verify', 'rubric', 'lint', 'exit', 'time', 'lines'] as const;
export type ScorePart = (typeof SCORE_PARTS)[number];

export const DIMENSIONS = [
  'minimal-diff',
  'convention-adherence',
  'dependency-hygiene',
  'scope-discipline',
  'idiomatic-patterns',
] as const;
export type Dimension = (typeof DIMENSIONS)[number];

/** Worst first. */
export const REVIEW_SEVERITIES = ['critical', 'error', 'warning', 'info'] as const;
export type ReviewSeverity = (typeof REVIEW_SEVERITIES)[number];

/** The name under which a replayed pull request's own patch stands on the board. */
export const PULL_REQUEST_ENTRY = 'pull-request';

/** What a run spends its time on, in order. */
export const PURPOSES = [
  'setup',
  'start',
  'base',
  'agents',
  'patches',
  'reruns',
  'proof',
  'tricks',
  'cross-tests',
  'lint',
] as const;
export type Purpose = (typeof PURPOSES)[number];

/** What gives way to a time limit. */
export const DROPPABLE = ['cross-tests', 'proof', 'agent-time'] as const;
export type Droppable = (typeof DROPPABLE)[number];
