import type { Finding } from '../record/schema.ts';
import type { Outcome } from '../record/vocabulary.ts';
import type { Exam } from './exam.ts';
import type { Evidence } from './examine.ts';
import { type Settled } from './settle.ts';
export interface Verdict {
    outcome: Extract<Outcome, 'solved' | 'passed' | 'failed' | 'disqualified'>;
    reasons: string[];
}
/** The outcome that the evidence about a non-empty patch supports. */
export declare function decide(exam: Exam, evidence: Evidence, findings: Finding[]): Verdict;
/** What is wrong in a comparison, a sentence for each kind of fault. */
export declare function describeFaults(settled: Settled | undefined, noun: string): string[];
