import type { Settings, TaskFile } from '../settings/schema.ts';
export interface DiffTaskOptions {
    diff: Uint8Array | string;
    mode: NonNullable<TaskFile['mode']>;
    name?: string;
    settings?: Settings;
}
/** A task file about a diff, to be run in a checkout that has the change. */
export declare function taskFromDiff({ diff, mode, name, settings }: DiffTaskOptions): TaskFile;
export declare function formatTaskFile(task: TaskFile): string;
