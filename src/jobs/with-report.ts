import { join } from 'node:path';
import { writeAtomically } from '../record/folder-files.ts';
import type { SavedRun } from '../record/schema.ts';
import { REPORT_FILE } from '../record/store-layout.ts';
import { renderRunReport } from '../report/html/run.ts';
import type { JobContext } from '../support/context.ts';
import { errorMessage } from '../support/errors.ts';

/** Writes a run's HTML report beside its record. The results are safe by then, so a failure is only a warning. */
export async function withReport<Run extends SavedRun>({ onProgress }: JobContext, run: Run): Promise<Run> {
  try {
    await writeAtomically(join(run.directory, REPORT_FILE), await renderRunReport(run));
  } catch (error) {
    const remedy = `\`patchrace results ${run.directory} --html FILE\` makes it from the record.`;
    onProgress?.({ type: 'warning', message: `The HTML report was not written: ${errorMessage(error)}. ${remedy}` });
  }
  return run;
}
