import type { Finding, RubricResult } from '../record/schema.ts';
import { type Dimension } from '../record/vocabulary.ts';
import type { Hit, Rule } from './rule.ts';
export type GradedHit = Hit & Pick<Finding, 'severity'>;
type Weights = Partial<Record<Dimension, number>>;
export declare function isPile(rule: Rule, hits: readonly Hit[], newLines: number): boolean;
/** Warnings are weighed against the size of the change. Gross faults and blockers are not. */
export declare function pointsLost(rule: Rule, hits: readonly GradedHit[], newLines: number): number;
/** Losses are added, never averaged, so that four clean dimensions cannot hide a bad one. */
export declare function totalScore(losses: readonly {
    dimension: Dimension;
    points: number;
}[], weights?: Weights): Pick<RubricResult, 'score' | 'dimensions'>;
export {};
