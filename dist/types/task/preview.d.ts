import type { TaskSummary } from '../record/schema.ts';
import type { Arena } from '../workspace/arena.ts';
import { type TaskSpec } from './spec.ts';
/** What can be said of a task without running any of its commands. */
export interface TaskPreview extends Pick<TaskSummary, 'name' | 'startCommit' | 'commands'> {
    mode: TaskSummary['mode'] | 'auto';
    timeoutSeconds: number;
    prompt: string;
    notes: string[];
}
export declare function previewTask(arena: Arena, spec: TaskSpec): Promise<TaskPreview>;
