import type { Cost, RunRecord } from '../record/schema.ts';
import type { JobContext } from '../support/context.ts';
/** The money of one job. A cost is known only when an agent ends, so agents already running can overshoot. */
export interface Budget {
    /** Undefined without a limit. */
    remainingUsd(): number | undefined;
    isSpent(): boolean;
    charge(agent: string, cost: Cost): void;
    summary(): RunRecord['budget'];
    /** What the reader should know about the limit, given how many agents run at once. */
    notes(concurrency: number): string[];
}
export declare function createBudget(maxUsd: number | undefined, { onProgress }: Pick<JobContext, 'onProgress'>): Budget;
