import type { JobContext } from '../support/context.ts';
import type { SettingsLayers } from '../task/spec.ts';
import { type Candidate } from './candidates.ts';
import { type TextLookUp } from './text.ts';
export interface AssessOptions extends JobContext, SettingsLayers {
    /** The branch whose history is read; HEAD by default. */
    ref?: string;
    /** How many of its commits. */
    depth?: number;
}
export interface MineOptions extends AssessOptions {
    /** The folder for the task files. Files that are already there are kept and counted. */
    output: string;
    /** Stops at this many tasks. */
    limit?: number;
    lookUp?: TextLookUp;
}
export interface MinedChange extends Candidate {
    /** The task file, for a change that was kept. */
    file?: string;
    notes?: string[];
}
export interface Mining {
    changes: MinedChange[];
    notes: string[];
}
/** Which changes in the history touch both source and tests. Reads git alone, and runs nothing. */
export declare function assessHistory(options: AssessOptions): Promise<Mining>;
/** Writes a task file for each merged change that can be replayed, and says why each other one was dropped. */
export declare function mineTasks(options: MineOptions): Promise<Mining>;
