import type { Outcome } from '../../record/vocabulary.ts';
import type { PatchEvidence } from '../evidence/types.ts';
import { type TreeComparison } from '../results/compare.ts';
export interface Verdict {
    outcome: Extract<Outcome, 'solved' | 'passed' | 'failed' | 'disqualified'>;
    reasons: string[];
}
/** The outcome that the evidence about a non-empty patch supports. */
export declare function decideOutcome(evidence: PatchEvidence): Verdict;
/** What is wrong in a comparison, a sentence for each kind of fault. */
export declare function describeFaults(comparison: TreeComparison | undefined, noun: string): string[];
