import type { SavedRun } from '../record/schema.ts';
import type { JobContext } from '../support/context.ts';
/** Writes a run's HTML report beside its record. The results are safe by then, so a failure is only a warning. */
export declare function withReport<Run extends SavedRun>({ onProgress }: JobContext, run: Run): Promise<Run>;
