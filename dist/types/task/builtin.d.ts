import type { TaskFile } from '../settings/schema.ts';
/** Every built-in task, in order of name. */
export declare function listBuiltinTasks(): Promise<TaskFile[]>;
/** One built-in task, with its starting files in `files` and its hidden tests in `verify_files`. */
export declare function readBuiltinTask(name: string): Promise<TaskFile>;
