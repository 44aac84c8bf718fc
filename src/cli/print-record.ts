import { join } from 'node:path';
import type { SavedRun } from '../record/schema.ts';
import { printJson } from './output.ts';

/** Prints a saved record. Away from its folder a relative path means nothing, so its files are named in full. */
export function printRecord({ record, directory }: SavedRun): void {
  const attempts = record.attempts?.map((attempt) => ({
    ...attempt,
    patchFile: attempt.patchFile && join(directory, attempt.patchFile),
    transcriptFile: attempt.transcriptFile && join(directory, attempt.transcriptFile),
  }));
  printJson({ ...record, attempts });
}
