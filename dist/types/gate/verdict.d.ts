import type { GateResult, RubricResult } from '../record/schema.ts';
export declare const DEFAULT_MIN_SCORE = 80;
export type Decision = Pick<GateResult, 'verdict' | 'reasons'>;
export declare function rubricDecision({ score, findings }: RubricResult, minScore: number): Decision;
/** A failure outweighs a doubt. A waiver lifts failures, but what could not be told never becomes a pass. */
export declare function decide(parts: Decision[], waiver: GateResult['waiver']): Decision & Pick<GateResult, 'waiver'>;
