import type { RubricResult } from '../record/schema.ts';
export interface Suggestion {
    minScore: number;
    /** How many of the changes its score alone would block. Blockers are apart, since no threshold lets them through. */
    blockedByScore: number;
    /** Set when the threshold had to go so low that a gross fault would pass. */
    passesGrossFaults: boolean;
}
/** The highest threshold, in steps of five, under which at most 2% of the accepted changes fall. */
export declare function suggestThreshold(results: RubricResult[]): Suggestion;
