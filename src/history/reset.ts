// A reset of the ratings is a date kept beside the runs. It changes no record.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { writeAtomically } from '../record/folder-files.ts';
import { createStore, storeDirectory } from '../record/folder.ts';
import type { JobContext } from '../support/context.ts';
import type { RunOutline } from './outline.ts';

export async function readRatingsReset(context: JobContext, resultsBranch?: string): Promise<string | undefined> {
  const file = join(await storeDirectory(context), resetFileName(resultsBranch));
  const text = await readFile(file, 'utf8').catch(() => undefined);
  if (text === undefined) return undefined;
  const time = Date.parse(text.trim());
  if (!Number.isNaN(time)) return new Date(time).toISOString();
  context.onProgress?.({ type: 'warning', message: `${file} holds no date, so the ratings count every run.` });
  return undefined;
}

/** Makes the ratings start afresh after `records`. For a results branch, that holds on this machine alone. */
export async function resetRatings(
  context: JobContext,
  records: readonly RunOutline[],
  resultsBranch?: string,
): Promise<string> {
  // Another machine's clock may be ahead of this one.
  const latest = records.reduce((time, { startedAt }) => Math.max(time, Date.parse(startedAt)), Date.now());
  const resetAt = new Date(latest).toISOString();
  await writeAtomically(join(await createStore(context), resetFileName(resultsBranch)), `${resetAt}\n`);
  return resetAt;
}

function resetFileName(resultsBranch: string | undefined): string {
  return resultsBranch === undefined ? 'ratings-reset' : `ratings-reset@${encodeURIComponent(resultsBranch)}`;
}
