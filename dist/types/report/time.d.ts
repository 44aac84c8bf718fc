import type { RunRecord } from '../record/schema.ts';
export declare function describeTime({ time }: Pick<RunRecord, 'time'>): string | undefined;
/** What `time_limit` cost, if anything. */
export declare function describeLimit({ time }: RunRecord): string | undefined;
/** A record's notes, with those on its time. */
export declare function notesWithTime(record: RunRecord): string[];
