import { type RunRecord, type SavedRun } from './schema.ts';
/** What lies where a record should. */
export type RecordReading = {
    status: 'whole';
    record: RunRecord;
} | {
    status: 'absent';
} | {
    status: 'damaged' | 'newer';
    reason: string;
};
/** The run in a folder, or the one that a record file describes. */
export declare function readRun(directoryOrRecordFile: string): Promise<SavedRun>;
/** Synchronous, because that reads thousands of small files several times faster. */
export declare function readRecord(file: string): RecordReading;
/** A patch or transcript. Refuses a path that leaves the folder, a link, and content that does not match its digest. */
export declare function readRunFile(run: {
    directory: string;
    record: Pick<RunRecord, 'id' | 'files'>;
}, path: string, { maxBytes }?: {
    maxBytes?: number;
}): Promise<Buffer>;
/** Follows no link, and does not wait on a pipe. */
export declare function readRegularFile(file: string, maxBytes?: number): Buffer;
