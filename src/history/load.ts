import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { openRepository } from '../git/repository.ts';
import { storeDirectory } from '../record/folder.ts';
import { RECORD_FILE, RUNS_FOLDER } from '../record/store-layout.ts';
import { readRecord } from '../record/store.ts';
import type { JobContext } from '../support/context.ts';
import { errorCode } from '../support/errors.ts';
import { compareText } from '../support/text.ts';
import { outlineOf, type RunOutline } from './outline.ts';
import { readRatingsReset } from './reset.ts';
import { oldestFirst } from './select.ts';

export interface HistorySource {
  /** Read this branch of `origin` in place of the local store. */
  resultsBranch?: string;
  /** A token for the server at `url`. Without it, git's own credentials are used. */
  auth?: { url: string; token: string };
}

export interface OpenStore {
  directory: string;
  /** Removes the temporary copy of a results branch. The folders of its runs go with it. */
  close: () => Promise<void>;
}

export interface History extends OpenStore {
  /** Oldest first. `readRun(runDirectory(history, id))` gives the whole of one. */
  records: RunOutline[];
  /** Records that are damaged or in a newer format. Each is also reported as a warning. */
  skipped: { id: string; reason: string }[];
  /** Ids of runs that are still going, or were killed and not resumed. */
  unfinished: string[];
  /** Ratings count only the runs that started later. */
  ratingsResetAt?: string;
}

/** The local store, or a temporary copy of a results branch. */
export async function openStore(context: JobContext, { resultsBranch, auth }: HistorySource = {}): Promise<OpenStore> {
  if (resultsBranch === undefined) return { directory: await storeDirectory(context), close: () => Promise.resolve() };
  // Loaded on demand, since simple-git is slow to start.
  const { readBranch } = await import('./branch.ts');
  const repository = await openRepository(context);
  return readBranch({ repository, branch: resultsBranch, auth, onProgress: context.onProgress });
}

/** Every readable record of a store. Call `close` when done with it. */
export async function loadHistory(context: JobContext, source: HistorySource = {}): Promise<History> {
  const ratingsResetAt = await readRatingsReset(context, source.resultsBranch);
  const store = await openStore(context, source);
  const history: History = { ...store, records: [], skipped: [], unfinished: [], ratingsResetAt };
  const skip = (id: string, reason: string): void => {
    history.skipped.push({ id, reason });
    context.onProgress?.({ type: 'warning', message: `Passed over ${RUNS_FOLDER}/${id}: its record ${reason}.` });
  };
  for (const id of listRunIds(store)) {
    const reading = readRecord(join(runDirectory(store, id), RECORD_FILE));
    if (reading.status === 'absent') history.unfinished.push(id);
    else if (reading.status !== 'whole') skip(id, reading.reason);
    // A copied folder would otherwise count twice.
    else if (reading.record.id !== id) skip(id, `belongs in ${RUNS_FOLDER}/${reading.record.id}`);
    else history.records.push(outlineOf(reading.record));
  }
  history.records.sort(oldestFirst);
  const resumed = new Set(history.records.flatMap(({ supersedes = [] }) => supersedes));
  history.unfinished = history.unfinished.filter((id) => !resumed.has(id));
  return history;
}

export function runDirectory(store: Pick<OpenStore, 'directory'>, id: string): string {
  return join(store.directory, RUNS_FOLDER, id);
}

/** The names of a store's run folders, finished or not. A link is not one. */
export function listRunIds(store: Pick<OpenStore, 'directory'>): string[] {
  try {
    const entries = readdirSync(join(store.directory, RUNS_FOLDER), { withFileTypes: true });
    return entries.flatMap((entry) => (entry.isDirectory() ? entry.name : [])).sort(compareText);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return [];
    throw error;
  }
}
