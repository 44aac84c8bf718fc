import { type RunFolder } from '../record/folder.ts';
import { type RunRecord, type SavedRun } from '../record/schema.ts';
import type { JobContext } from '../support/context.ts';
import type { Schedule } from './schedule.ts';
type Progress = Pick<RunRecord, 'benchmark' | 'tasks' | 'supersedes'>;
export declare function noteProgress(folder: RunFolder, progress: Progress): Promise<void>;
/** The run to take up, killed or finished. Undefined if no benchmark was ever begun here. */
export declare function findResumable(context: JobContext, wanted: string | true, { planSha256, shard }: Schedule['description']): Promise<SavedRun | undefined>;
export {};
