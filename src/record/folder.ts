import { constants, existsSync, lstatSync } from 'node:fs';
import { access, readdir, rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { findRepository } from '../git/repository.ts';
import { createScratch } from '../process/scratch.ts';
import type { JobContext } from '../support/context.ts';
import { errorCode, errorMessage, PatchraceError } from '../support/errors.ts';
import { digestOfFile, listFolder, makeFolder, writeAtomically } from './folder-files.ts';
import type { RunRecord, SavedRun } from './schema.ts';
import { sign, signingKey } from './signature.ts';
import { DRAFT_SUFFIX, hasDigest, RECORD_FILE, RUNS_FOLDER, SIGNATURE_FILE, staysInside } from './store-layout.ts';

export interface RunFolder {
  directory: string;
  /** Atomic. The path is relative to the folder, with `/` between its parts. */
  write: (path: string, content: string | Uint8Array) => Promise<void>;
  /** Lists the digest of every file now in the folder, signs if there is a key, and writes record.json last. */
  finish: (record: RunRecord) => Promise<SavedRun>;
}

const READ_ONLY = ['EACCES', 'EPERM', 'EROFS'];

/** `PATCHRACE_HOME`, else `.patchrace` at the top of the repository, or in `cwd` outside one. */
export async function storeDirectory(context: JobContext): Promise<string> {
  if (context.env.PATCHRACE_HOME) return resolve(context.cwd, context.env.PATCHRACE_HOME);
  // A cancelled job still has to find where its results go.
  const repository = await findRepository({ cwd: context.cwd, env: context.env });
  return resolve(repository?.directory ?? context.cwd, '.patchrace');
}

/** The store's folder, made if need be and hidden from git. */
export async function createStore(context: JobContext): Promise<string> {
  const store = await storeDirectory(context);
  await makeFolder(store);
  // PATCHRACE_HOME may name a folder with the user's own files, which git must go on seeing.
  const isOurs = !context.env.PATCHRACE_HOME || (await readdir(store)).length === 0;
  if (isOurs && !existsSync(join(store, '.gitignore'))) await writeAtomically(join(store, '.gitignore'), '*\n');
  return store;
}

/** A run's folder: in the store, or else in a temporary folder that is kept. An unfinished one is reopened. */
export async function openRunFolder(context: JobContext, options: { id: string; save: boolean }): Promise<RunFolder> {
  const { id, save } = options;
  if (!staysInside(id) || id.includes('/')) {
    throw new PatchraceError(`"${id}" is not a run id.`, 'Take one from `patchrace history`.');
  }
  const directory = (save ? await createInStore(context, id) : undefined) ?? (await createTemporary(context, id));
  refuseIfFinished(directory);
  return {
    directory,
    async write(path, content) {
      if (!staysInside(path) || [RECORD_FILE, SIGNATURE_FILE].includes(path)) {
        throw new PatchraceError(`A run cannot hold a file named "${path}".`, "Use another path in the run's folder.");
      }
      if (hasDigest(path)) refuseIfFinished(directory);
      await writeAtomically(join(directory, path), content);
    },
    finish: (record) => finish(directory, record, signingKey(context.env)),
  };
}

async function createInStore(context: JobContext, id: string): Promise<string | undefined> {
  const store = await storeDirectory(context);
  const directory = join(store, RUNS_FOLDER, id);
  const warn = (reason: string): void =>
    context.onProgress?.({
      type: 'warning',
      message: `This run is kept in a temporary folder, out of the history: ${reason}. Set PATCHRACE_HOME to a folder that you may write.`,
    });

  // The checkout may be a stranger's, and a link committed there would send our files anywhere.
  const link = context.env.PATCHRACE_HOME ? undefined : [store, join(store, RUNS_FOLDER)].find(isLink);
  if (link !== undefined) {
    warn(`${link} is a link`);
    return undefined;
  }
  try {
    await createStore(context);
    await makeFolder(directory);
    await access(directory, constants.W_OK);
    return directory;
  } catch (error) {
    const code = errorCode(error) ?? '';
    if (['EEXIST', 'ENOTDIR'].includes(code)) {
      throw new PatchraceError(`${store} cannot hold runs: a file is in the way.`, 'Move it, or set PATCHRACE_HOME.');
    }
    if (!READ_ONLY.includes(code)) throw error;
    warn(errorMessage(error));
    return undefined;
  }
}

function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    // Creating the folder reports whatever is wrong with the path.
    return false;
  }
}

async function createTemporary({ env }: JobContext, id: string): Promise<string> {
  const directory = join(await createScratch(env), id);
  await makeFolder(directory);
  return directory;
}

function refuseIfFinished(directory: string): void {
  if (existsSync(join(directory, RECORD_FILE))) {
    throw new PatchraceError(`The run in ${directory} is finished, and a record never changes.`, 'Start a new run.');
  }
}

async function finish(directory: string, draft: RunRecord, key: string | undefined): Promise<SavedRun> {
  refuseIfFinished(directory);
  const digests: [string, string][] = [];
  for (const { path, regular } of await listFolder(directory)) {
    // Both can be left by an earlier save that was killed.
    if (path.endsWith(DRAFT_SUFFIX) || path === SIGNATURE_FILE) await rm(join(directory, path));
    else if (regular && hasDigest(path)) digests.push([path, await digestOfFile(join(directory, path))]);
  }
  const record = { ...draft, files: Object.fromEntries(digests) };
  const text = `${JSON.stringify(record, null, 2)}\n`;
  // record.json makes the run a finished one, so the signature has to be there first.
  if (key !== undefined) await writeAtomically(join(directory, SIGNATURE_FILE), sign(text, key));
  await writeAtomically(join(directory, RECORD_FILE), text);
  return { record, directory };
}
