import type { SavedRun } from '../record/schema.ts';
import { type History } from './load.ts';
/**
 * The run with this id, else the last run of the task with this name, else the only run whose id starts so. With
 * no name, the last run. A killed run counts if it finished an attempt. Undefined if there are no runs at all.
 */
export declare function findRun(history: History, wanted?: string): Promise<SavedRun | undefined>;
