import type { Baseline } from '../judge/baseline/baseline.ts';
import type { TaskSummary } from '../record/schema.ts';
import type { CommandPlan } from '../workspace/commands.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { TaskSpec } from './spec.ts';
/** A task that has been set up and tested at its start, so that agents can begin. */
export interface PreparedTask {
    summary: TaskSummary;
    prompt: string;
    baseline: Baseline;
    /** The commit whose agent settings and instructions are used, where the start commit is not to be trusted. */
    trustedCommit?: string;
    /** The real solution, in a replay. */
    referenceTree?: string;
    timeoutSeconds: number;
    notes: string[];
}
export interface Preparation extends Pick<TaskSummary, 'mode' | 'reason'> {
    prompt: string;
    baseline: Baseline & {
        referenceTree?: string;
    };
    notes?: string[];
}
export declare function toPreparedTask(spec: TaskSpec, { mode, reason, prompt, baseline, notes }: Preparation): PreparedTask;
export declare function describeConditions(workspace: Workspace): string[];
export declare function listCommands({ setup, test, lint }: CommandPlan, { file }: TaskSpec): TaskSummary['commands'];
