import { type Trial } from './samples.ts';
export interface Drift {
    answer: 'dropped' | 'steady' | 'cannot tell';
    reason: string;
    /** Tasks tried in both periods. */
    tasks: number;
    /** Recent minus earlier solve rate on those tasks, from -1 to 1. */
    change: number | null;
    /** The chance of so few recent solves if nothing had changed. */
    pValue: number | null;
}
type Result = Pick<Trial, 'task' | 'outcome'>;
/** Whether a setup solves less than it did. Both lists hold ranked attempts only. */
export declare function detectDrift(earlier: readonly Result[], recent: readonly Result[]): Drift;
export {};
