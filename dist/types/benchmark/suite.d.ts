import type { TaskFile } from '../settings/schema.ts';
import type { JobContext } from '../support/context.ts';
/** A task file and, unless it is built in, where it was read. */
export interface SuiteTask {
    task: TaskFile;
    path?: string;
}
export interface SuiteChoice {
    /** A folder of task files. Without it, the built-in tasks. */
    taskDir?: string;
    /** Only the tasks with these names. */
    names?: string[];
    /** Only the tasks with one of these labels. */
    difficulties?: string[];
}
/** The tasks of a benchmark. `read` may pass over a file by giving undefined. */
export declare function loadSuite({ cwd }: Pick<JobContext, 'cwd'>, { taskDir, names, difficulties }: SuiteChoice, read?: (path: string) => Promise<TaskFile | undefined>): Promise<SuiteTask[]>;
