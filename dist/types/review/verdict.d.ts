import type { ReviewFinding, ReviewResult } from '../record/schema.ts';
import { type ReviewSeverity } from '../record/vocabulary.ts';
/** The best supported first. */
export declare const FINDING_STATUSES: readonly ["reproduced", "confirmed", "unchecked", "disputed"];
/** 0 is the worst. */
export declare function severityRank(severity: ReviewSeverity): number;
/** A tie goes to the finding, whose author is a voice too. */
export declare function statusByChecks(checks: ReviewFinding['checks']): ReviewFinding['status'];
/** The order of a report: by evidence, then severity, then how many found it, then place. */
export declare function compareFindings(left: ReviewFinding, right: ReviewFinding): number;
/** The findings that fail the review. A disputed one never does. */
export declare function blockingFindings({ findings, failOn }: Pick<ReviewResult, 'findings' | 'failOn'>): ReviewFinding[];
/** An empty change has no lanes, and passes. */
export declare function reviewVerdict(review: Omit<ReviewResult, 'verdict'>, interrupted: boolean): ReviewResult['verdict'];
