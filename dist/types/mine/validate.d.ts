import type { TaskFile } from '../settings/schema.ts';
import type { JobContext } from '../support/context.ts';
import { type Problem } from '../support/errors.ts';
import { type SettingsLayers } from '../task/spec.ts';
export interface Validation {
    name: string;
    /** Why agents should not be given this task. */
    problem?: Problem;
    /** Tests that fail at the start and that a solution has to pass. */
    failToPass: string[];
    /** Tests that pass at the start and have to keep passing. */
    passToPass: string[];
    notes: string[];
}
export interface ValidateOptions extends JobContext, SettingsLayers {
    task: TaskFile;
    path?: string;
}
/** Checks a task as a race would before its first agent starts. With a reference commit, both sides are tested twice. */
export declare function validateTask(options: ValidateOptions): Promise<Validation>;
