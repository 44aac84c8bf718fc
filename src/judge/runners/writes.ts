// What a run wrote in the tree, and in which of its stages. The kernel sets ctime on every write.
import { accessSync, constants, lstatSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { timeOf, type StageLog } from './stages.ts';

const CACHE = /^\.git$|^\..*cache|^__pycache__$|\.tsbuildinfo$/i;
/** These are large, and what is built into them is put at their top. */
const INSTALLED = /^(node_modules|\.?venv|\.tox|\.nox)$/;

interface Write {
  path: string;
  /** When it was made, and when last changed. */
  times: bigint[];
}

export async function findWrites(
  directory: string,
  reportDirectory: string,
  { stages }: StageLog,
): Promise<{ paths: string[]; writers: Set<string> } | undefined> {
  const spans = await Promise.all(
    stages.map(async ({ id }) => ({
      id,
      began: await timeOf(reportDirectory, id, 'began'),
      ended: await timeOf(reportDirectory, id, 'ended'),
    })),
  );
  const since = spans[0]?.began;
  if (since === undefined) return undefined;
  const writes = [...writtenSince(since, directory, '')];
  const writers = spans.filter(
    ({ began = since, ended }) =>
      ended === undefined || writes.some(({ times }) => times.some((time) => time >= began && time <= ended)),
  );
  return { paths: writes.map(({ path }) => path), writers: new Set(writers.map(({ id }) => id)) };
}

function* writtenSince(since: bigint, root: string, folder: string): Generator<Write> {
  for (const name of namesIn(join(root, folder))) {
    const path = posix.join(folder, name);
    const status = CACHE.test(name) ? undefined : lstatSync(join(root, path), { bigint: true, throwIfNoEntry: false });
    if (status === undefined) continue;
    const isInstalled = INSTALLED.test(posix.basename(folder));
    // An old folder's ctime also moves when a cache is put in it.
    const times = status.isDirectory() && !isInstalled ? [status.birthtimeNs] : [status.birthtimeNs, status.ctimeNs];
    if (times.some((time) => time >= since)) yield { path, times };
    if (status.isDirectory() && !isInstalled) yield* writtenSince(since, root, path);
  }
}

/** Tests may leave a folder that cannot be entered. */
function namesIn(folder: string): string[] {
  try {
    accessSync(folder, constants.X_OK);
    return readdirSync(folder);
  } catch {
    return [];
  }
}
