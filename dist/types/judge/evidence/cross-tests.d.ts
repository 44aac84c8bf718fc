import type { TaskSummary } from '../../record/schema.ts';
import type { Baseline } from '../baseline/baseline.ts';
export interface Contender {
    name: string;
    tree: string;
}
export interface CrossTests {
    disagreements: NonNullable<TaskSummary['disagreements']>;
    /** The authors whose tests were not tried on everyone. */
    untried: string[];
}
export declare function crossTest(baseline: Baseline, entries: Contender[], contenders: Contender[]): Promise<CrossTests>;
