import type { Finding, RubricResult } from '../record/schema.ts';
import { type ChangeInput } from './change/change.ts';
/** Judges a change by the rubric. It runs none of the change's code, and the same input gives the same result. */
export declare function assess(input: ChangeInput): Promise<RubricResult>;
/** Whether a finding says that tests were skipped, focused, deleted or stripped, or their configuration weakened. */
export declare function weakensTests(finding: Finding): boolean;
/** Refuses a name that is no rule's, so that a misspelt setting is never ignored. */
export declare function checkRuleNames(names: readonly string[]): Promise<void>;
