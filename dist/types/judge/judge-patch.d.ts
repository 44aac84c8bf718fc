import type { Attempt } from '../record/schema.ts';
import type { Exam } from './exam.ts';
import { type ExamineOptions } from './examine.ts';
/** The part of an attempt that depends on its patch alone. */
export type Judgement = Pick<Attempt, 'outcome' | 'reasons' | 'parts' | 'size' | 'tests' | 'verify' | 'lint' | 'rubric' | 'outdatedTests' | 'output'>;
/** A judgement for an attempt that has no patch to run. */
export declare function withoutEvidence(outcome: Attempt['outcome'], ...reasons: string[]): Judgement;
/** Judges the start tree with a patch on it, whoever wrote that patch. */
export declare function judgePatch(exam: Exam, tree: string, options: ExamineOptions): Promise<Judgement>;
