import type { ReviewFinding } from '../record/schema.ts';
import type { AttachedTest } from './answer.ts';
import type { PlacedClaim } from './places.ts';
/** What one session reported. */
export interface Submission {
    agent: string;
    lane: string;
    claims: PlacedClaim[];
}
/** A finding while the review is under way. */
export interface Draft {
    finding: ReviewFinding;
    /** Attached tests, which have yet to be run. */
    tests: AttachedTest[];
}
/** One draft for each thing that was found, crediting all who found it. */
export declare function mergeClaims(submissions: Submission[]): Draft[];
/** Drafts of what `later` adds to `earlier`. To repeat a finding after seeing it earns no credit. */
export declare function mergeAdditions(earlier: Submission[], later: Submission[]): Draft[];
