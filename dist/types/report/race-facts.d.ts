import type { Attempt, RunRecord, TaskSummary } from '../record/schema.ts';
import { type Standing } from '../record/standings.ts';
import type { Column } from './sheet.ts';
export declare const SCOREBOARD: Column<Standing>[];
export declare const SEVERAL_RUNS_NOTE = "Score is the mean \u00B1 deviation over runs, and cost their sum. The other columns show the best run.";
export declare function raceHeadline(record: RunRecord): string;
/** Why an attempt ended as it did, with nothing said twice. */
export declare function reasonsOf({ reasons, error }: Attempt): string[];
export declare function tokenSummary({ tokens }: Attempt): string | undefined;
export declare function scoreParts({ parts }: Attempt): string;
export declare function describeDisagreements({ disagreements }: TaskSummary): string[];
