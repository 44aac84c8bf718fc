import type { ReviewFinding, ReviewResult } from '../record/schema.ts';
import { REVIEW_SEVERITIES, type ReviewSeverity } from '../record/vocabulary.ts';
import { compareText } from '../support/text.ts';

/** The best supported first. */
export const FINDING_STATUSES = ['reproduced', 'confirmed', 'unchecked', 'disputed'] as const;

/** 0 is the worst. */
export function severityRank(severity: ReviewSeverity): number {
  return REVIEW_SEVERITIES.indexOf(severity);
}

/** A tie goes to the finding, whose author is a voice too. */
export function statusByChecks(checks: ReviewFinding['checks']): ReviewFinding['status'] {
  if (checks.length === 0) return 'unchecked';
  const disputes = checks.filter(({ verdict }) => verdict === 'dispute').length;
  return disputes > checks.length / 2 ? 'disputed' : 'confirmed';
}

/** The order of a report: by evidence, then severity, then how many found it, then place. */
export function compareFindings(left: ReviewFinding, right: ReviewFinding): number {
  return (
    FINDING_STATUSES.indexOf(left.status) - FINDING_STATUSES.indexOf(right.status) ||
    severityRank(left.severity) - severityRank(right.severity) ||
    right.agents.length - left.agents.length ||
    compareText(left.path, right.path) ||
    left.line - right.line
  );
}

/** The findings that fail the review. A disputed one never does. */
export function blockingFindings({ findings, failOn }: Pick<ReviewResult, 'findings' | 'failOn'>): ReviewFinding[] {
  if (failOn === undefined) return [];
  return findings.filter(
    ({ status, severity }) => status !== 'disputed' && severityRank(severity) <= severityRank(failOn),
  );
}

/** An empty change has no lanes, and passes. */
export function reviewVerdict(review: Omit<ReviewResult, 'verdict'>, interrupted: boolean): ReviewResult['verdict'] {
  const { lanes } = review;
  if (interrupted || (lanes.length > 0 && lanes.every(({ status }) => status === 'not-reviewed'))) return 'unknown';
  return blockingFindings(review).length > 0 ? 'fail' : 'pass';
}
