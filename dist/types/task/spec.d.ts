import { type Change } from '../git/change.ts';
import { type Settings, type TaskFile } from '../settings/schema.ts';
import type { JobContext } from '../support/context.ts';
import { type RepositoryPoint, type StartingPoint } from '../workspace/start.ts';
/** A change to derive a task from, or a task file. With both, the task starts at the change's head. */
export type TaskSource = {
    change: Change;
    task?: undefined;
} | {
    task: TaskFile;
    path?: string;
    change?: Change;
};
export interface SettingsLayers {
    /** From the settings file. A task file overrides it. */
    settings?: Settings;
    /** From flags or inputs. They override a task file. */
    overrides?: Settings;
}
interface SpecBase {
    name: string;
    settings: Settings & {
        timeout: number;
    };
    /** What agents and tests must not see. */
    hidden: string[];
    notes: string[];
}
export interface ChangeSpec extends SpecBase {
    file?: undefined;
    change: Change;
    point: RepositoryPoint;
}
interface FileSpec extends SpecBase {
    file: TaskFile;
    change?: Change;
    point: StartingPoint;
}
/** A task with its commits found and its settings merged. Nothing has run yet. */
export type TaskSpec = ChangeSpec | FileSpec;
export declare function resolveTask(context: JobContext, source: TaskSource, layers?: SettingsLayers): Promise<TaskSpec>;
export declare function replayPoint({ point }: ChangeSpec): RepositoryPoint;
export {};
