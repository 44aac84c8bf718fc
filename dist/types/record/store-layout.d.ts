import type { RunRecord } from './schema.ts';
export declare const RUNS_FOLDER = "runs";
export declare const RECORD_FILE = "record.json";
export declare const SIGNATURE_FILE = "record.sig";
export declare const REPORT_FILE = "report.html";
export declare const ATTEMPTS_FOLDER = "attempts";
/** At the top of a results branch, and so of every copy of one. */
export declare const BRANCH_MARKER = "patchrace-results.txt";
/** Ends the name of a file that is still being written. */
export declare const DRAFT_SUFFIX = ".patchrace-draft";
/** Whether the record lists a digest for this path. The report is rendered from the finished record. */
export declare function hasDigest(path: string): boolean;
/** Transcripts can hold whatever an agent read, so they stay off the results branch. */
export declare function isTranscript({ attempts }: Pick<RunRecord, 'attempts'>, path: string): boolean;
/** Whether a relative path, with `/` between its parts, stays inside its folder on every platform. */
export declare function staysInside(path: string): boolean;
