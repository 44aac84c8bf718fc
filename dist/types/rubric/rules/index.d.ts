import type { Rule } from '../rule.ts';
/** The blockers, and then the rules of each dimension. */
export declare const RULES: readonly Rule[];
