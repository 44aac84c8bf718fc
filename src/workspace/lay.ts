import { lstat, mkdir, rmdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { findCommit } from '../git/change.ts';
import { findRepository } from '../git/repository.ts';
import { git, type Repository } from '../git/run.ts';
import { removeFolder } from '../process/scratch.ts';
import {
  borrowObjects,
  changedEntries,
  listEntries,
  SUBMODULE_MODE,
  withIndex,
  type Entry,
  type EntryChange,
} from './object-store.ts';

/** Where trees come from: our store, and the user's checkout for the objects of its submodules. */
export interface TreeSource {
  store: Repository;
  checkout?: string;
  warn: (message: string) => void;
}

/** Writes a whole tree into a folder, with the line ends and encodings that its attributes ask for. */
export async function checkOut(source: TreeSource, workTree: string, tree: string): Promise<void> {
  await mkdir(workTree, { recursive: true });
  await withIndex(source.store, { tree, workTree }, (indexed) => git(indexed, ['checkout-index', '--all', '--force']));
  await fillSubmodules(source, workTree, await listEntries(source.store, tree));
}

/** Turns a folder that holds the tree `from` into one that holds `to`, leaving untracked files alone. */
export async function layTree(source: TreeSource, directory: string, from: string, to: string): Promise<EntryChange[]> {
  const changes = await changedEntries(source.store, from, to);
  for (const { path, before } of changes) {
    if (before !== undefined) await removePath(directory, path);
  }
  const entries = new Map(changes.flatMap(({ path, after }) => (after ? [[path, after] as const] : [])));
  if (entries.size === 0) return changes;
  await withIndex(source.store, { tree: to, workTree: directory }, (indexed) =>
    git(indexed, ['checkout-index', '--force', '-z', '--stdin'], { input: [...entries.keys(), ''].join('\0') }),
  );
  await fillSubmodules(source, directory, entries);
  return changes;
}

/** Writes out each submodule at the commit that the tree pins, as plain files. Nothing is fetched. */
async function fillSubmodules(source: TreeSource, directory: string, entries: Map<string, Entry>): Promise<void> {
  for (const [path, { mode, id }] of entries) {
    if (mode !== SUBMODULE_MODE) continue;
    const checkout = source.checkout === undefined ? undefined : join(source.checkout, path);
    if (!(await findSubmoduleCommit(source.store, checkout, id))) {
      source.warn(`The submodule ${path} is left empty: its commit is not here. Check out with submodules: recursive.`);
      continue;
    }
    await checkOut({ ...source, checkout }, join(directory, path), id);
  }
}

async function findSubmoduleCommit(store: Repository, checkout: string | undefined, id: string): Promise<boolean> {
  if (await findCommit(store, id)) return true;
  if (checkout === undefined || !(await lstat(join(checkout, '.git')).catch(() => false))) return false;
  const submodule = await findRepository({ cwd: checkout, env: store.env });
  if (submodule !== undefined) await borrowObjects(store, submodule);
  return (await findCommit(store, id)) !== undefined;
}

/** Removes a path and the folders that it leaves empty, without following a link that setup put on the way. */
async function removePath(directory: string, path: string): Promise<void> {
  const parents: string[] = [];
  for (let parent = dirname(path); parent !== '.'; parent = dirname(parent)) parents.push(join(directory, parent));
  for (const parent of parents) {
    if (!(await lstat(parent).catch(() => undefined))?.isDirectory()) return;
  }
  await removeFolder(join(directory, path));
  for (const parent of parents) await rmdir(parent).catch(() => undefined);
}
