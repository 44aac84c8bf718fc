// Where things lie in a store: <store>/runs/<id>/record.json, with the run's other files beside it.
import type { RunRecord } from './schema.ts';

export const RUNS_FOLDER = 'runs';
export const RECORD_FILE = 'record.json';
export const SIGNATURE_FILE = 'record.sig';
export const REPORT_FILE = 'report.html';
export const ATTEMPTS_FOLDER = 'attempts';

/** At the top of a results branch, and so of every copy of one. */
export const BRANCH_MARKER = 'patchrace-results.txt';

/** Ends the name of a file that is still being written. */
export const DRAFT_SUFFIX = '.patchrace-draft';

/** Whether the record lists a digest for this path. The report is rendered from the finished record. */
export function hasDigest(path: string): boolean {
  return ![RECORD_FILE, SIGNATURE_FILE, REPORT_FILE].includes(path) && !path.endsWith(DRAFT_SUFFIX);
}

/** Transcripts can hold whatever an agent read, so they stay off the results branch. */
export function isTranscript({ attempts = [] }: Pick<RunRecord, 'attempts'>, path: string): boolean {
  return path.startsWith('transcripts/') || attempts.some(({ transcriptFile }) => transcriptFile === path);
}

/** Whether a relative path, with `/` between its parts, stays inside its folder on every platform. */
export function staysInside(path: string): boolean {
  return !/[\\\0]|^[a-z]:/i.test(path) && !/(^|\/)\.{0,2}(\/|$)/.test(path);
}
