import type { TaskSummary } from '../record/schema.ts';
import type { PreparedTask } from '../task/prepared.ts';
import type { Entry } from './attempt.ts';
/** Runs the best entries' new tests against each other. It is information only, so a failure here costs the race nothing. */
export declare function compareEntries(task: PreparedTask, entries: Entry[]): Promise<Pick<TaskSummary, 'disagreements'> & {
    notes: string[];
}>;
