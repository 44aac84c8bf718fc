import type { RunRecord } from './schema.ts';
/** The fields that every record has. Ids sort by start time. */
export declare function beginRecord(kind: RunRecord['kind']): RunRecord;
/** The record with its duration filled in. */
export declare function endRecord(record: RunRecord): RunRecord;
