import type { Attempt, RunRecord } from '../record/schema.ts';
/** Scores the attempts task by task and names a winner if the evidence supports one. Their order changes nothing. */
export declare function conclude(record: RunRecord, attempts: Attempt[]): RunRecord;
