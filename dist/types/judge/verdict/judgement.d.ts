import type { Attempt } from '../../record/schema.ts';
import type { PatchEvidence } from '../evidence/types.ts';
/** The part of an attempt that depends on its patch alone. */
export type Judgement = Pick<Attempt, 'outcome' | 'reasons' | 'parts' | 'size' | 'tests' | 'verify' | 'lint' | 'rubric' | 'outdatedTests' | 'output'>;
/** A judgement for an attempt that has no patch to run. */
export declare function withoutEvidence(outcome: Attempt['outcome'], ...reasons: string[]): Judgement;
export declare function decide(evidence: PatchEvidence): Judgement;
