import type { RunFolder } from '../record/folder.ts';
import type { Attempt, SavedRun } from '../record/schema.ts';
import { readRunFile } from '../record/store.ts';

/** Copies an attempt's files from one run's folder to another's. A file that is not there is no longer named. */
export async function carryOver(attempt: Attempt, from: SavedRun, to: RunFolder): Promise<Attempt> {
  const copy = async (path: string | null | undefined): Promise<string | undefined> => {
    const content = path ? await readRunFile(from, path).catch(() => undefined) : undefined;
    if (!path || content === undefined) return undefined;
    await to.write(path, content);
    return path;
  };
  return {
    ...attempt,
    patchFile: (await copy(attempt.patchFile)) ?? null,
    transcriptFile: await copy(attempt.transcriptFile),
  };
}
