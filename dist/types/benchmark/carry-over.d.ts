import type { RunFolder } from '../record/folder.ts';
import type { Attempt, SavedRun } from '../record/schema.ts';
/** Copies an attempt's files from one run's folder to another's. A file that is not there is no longer named. */
export declare function carryOver(attempt: Attempt, from: SavedRun, to: RunFolder): Promise<Attempt>;
