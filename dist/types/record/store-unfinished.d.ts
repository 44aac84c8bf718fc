import { type SavedRun } from './schema.ts';
/** The finished attempts in a folder that has no record, dressed as an interrupted run with no winner. */
export declare function readUnfinishedRun(directory: string): Promise<SavedRun>;
