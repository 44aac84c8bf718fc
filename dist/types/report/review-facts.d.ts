import type { ReviewFinding, ReviewResult, RunRecord } from '../record/schema.ts';
import type { Table } from './table.ts';
export interface ReviewHeadline {
    /** `incomplete` and `findings` both pass, but neither is a clean bill. */
    tone: 'clean' | 'findings' | 'incomplete' | 'failed';
    /** Holds no text from an agent or a user. */
    text: string;
}
export declare function reviewHeadline({ interrupted }: RunRecord, review: ReviewResult): ReviewHeadline;
/** Who looked for what, and what it took. */
export declare function effortFacts({ seconds }: RunRecord, { lanes, cost }: ReviewResult): string[];
/** Counts by severity, and of what was set aside. */
export declare function countFacts(review: ReviewResult): string[];
/** What was not reviewed, one sentence for each agent and reason, and whatever else limits the result. */
export declare function reviewCautions({ lanes, cautions }: ReviewResult): string[];
export declare function foundBy({ agents, lane, lanes }: ReviewFinding): string;
/** Who confirmed or disputed a finding and why, and what became of its test. */
export declare function evidenceOf({ checks, agents, status, test }: ReviewFinding): string[];
/** How each reviewer's findings fared. */
export declare function reviewerTable({ reviewers, findings }: ReviewResult): Table;
