import { statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { signingKey } from '../record/signature.ts';
import { RECORD_FILE, RUNS_FOLDER } from '../record/store-layout.ts';
import { verifyRun, type RunCheck } from '../record/store-verify.ts';
import type { JobContext } from '../support/context.ts';
import { PatchraceError } from '../support/errors.ts';
import { listRunIds, openStore, runDirectory, type HistorySource, type OpenStore } from './load.ts';

export interface Verification {
  /** `fail` if any run was altered or is damaged, else `unknown` if any is in a newer format. */
  verdict: 'pass' | 'fail' | 'unknown';
  runs: RunCheck[];
}

/** Checks a store's runs, or only `targets`: ids, or paths of a run's folder, its record or another store. */
export async function verifyHistory(
  context: JobContext,
  { targets = [], ...source }: HistorySource & { targets?: string[] } = {},
): Promise<Verification> {
  const key = signingKey(context.env);
  const store = await openStore(context, source);
  try {
    const directories = targets.length === 0 ? runsOf(store) : targets.flatMap((name) => locate(name, store, context));
    const runs: RunCheck[] = [];
    for (const directory of directories) {
      if (context.signal?.aborted) throw new PatchraceError('Stopped before every run was checked.', 'Run it again.');
      runs.push(await verifyRun(directory, { key }));
    }
    const any = (status: RunCheck['status']): boolean => runs.some((run) => run.status === status);
    if (any('altered')) return { verdict: 'fail', runs };
    return { verdict: any('unknown') ? 'unknown' : 'pass', runs };
  } finally {
    await store.close();
  }
}

function runsOf(store: Pick<OpenStore, 'directory'>): string[] {
  return listRunIds(store).map((id) => runDirectory(store, id));
}

function locate(target: string, store: OpenStore, { cwd }: JobContext): string[] {
  if (listRunIds(store).includes(target)) return [runDirectory(store, target)];
  const path = resolve(cwd, target);
  const holds = (name: string): boolean => statSync(resolve(path, name), { throwIfNoEntry: false }) !== undefined;
  const found = statSync(path, { throwIfNoEntry: false });
  if (found?.isFile() && basename(path) === RECORD_FILE) return [dirname(path)];
  if (found?.isDirectory()) {
    if (holds(RECORD_FILE) || basename(dirname(path)) === RUNS_FOLDER) return [path];
    if (holds(RUNS_FOLDER)) return runsOf({ directory: path });
  }
  throw new PatchraceError(
    `"${target}" is not a run.`,
    `Give an id from \`patchrace history\`, a run's folder, its ${RECORD_FILE} or a store.`,
  );
}
