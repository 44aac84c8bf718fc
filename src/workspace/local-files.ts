// Files that the checkout has and no commit does. They reach a worktree only when the settings ask for them.
import { existsSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { readFiles } from '../git/objects.ts';
import { gitFields, type Repository } from '../git/run.ts';
import { parentsOf } from '../roles/names.ts';
import { decodeUtf16 } from '../support/encoding.ts';
import type { TreeSource } from './lay.ts';
import { writeInside } from './safe-write.ts';

const INCLUDE_FILE = '.worktreeinclude';
const OURS = /^\.patchrace\//;

/** The checkout's untracked files, ignored or not. A folder with nothing tracked in it stands for its files. */
export async function listLocalFiles(source: TreeSource): Promise<string[]> {
  return (await listUntracked(source, ['--directory', '--no-empty-directory'])).map((path) => path.replace(/\/$/, ''));
}

/** The local files that `copy_files` and `.worktreeinclude` name. A change cannot ask for any: the base's list counts. */
export async function findFilesToCopy(
  source: TreeSource,
  trustedTree: string,
  globs: string[] = [],
): Promise<string[]> {
  const { store, checkout } = source;
  if (checkout === undefined) return [];
  let list = (await readFiles(store, trustedTree, [INCLUDE_FILE])).get(INCLUDE_FILE);
  if (list === undefined && existsSync(join(checkout, INCLUDE_FILE))) {
    const isLocal = (await listUntracked(source, ['--', INCLUDE_FILE])).length > 0;
    list = isLocal ? await readFile(join(checkout, INCLUDE_FILE)) : undefined;
  }
  const listed = (list === undefined ? '' : (decodeUtf16(list) ?? list.toString()))
    .split(/\r\n?|\n/)
    .map((line) => line.trim());
  const patterns = [...listed, ...globs].filter((line) => line !== '' && !line.startsWith('#'));
  if (patterns.length === 0) return [];
  const flags = patterns.map((pattern) => `--exclude=${pattern.replace(/^\.\//, '/')}`);
  const files = (await listUntracked(source, ['--ignored', ...flags])).filter((path) => !path.endsWith('/'));
  if (files.length === 0 && globs.length > 0) source.warn('copy_files matches no untracked file of the checkout.');
  return files;
}

/** What the tree under test tracks is never replaced. */
export async function copyLocalFiles(
  checkout: string,
  files: string[],
  directory: string,
  tracked: ReadonlySet<string>,
): Promise<void> {
  for (const path of files) {
    const status = await stat(join(checkout, path)).catch(() => undefined);
    if (!status?.isFile() || [path, ...parentsOf(path)].some((name) => tracked.has(name))) continue;
    await writeInside(directory, path, await readFile(join(checkout, path)), status.mode);
  }
}

async function listUntracked({ store, checkout }: TreeSource, flags: string[]): Promise<string[]> {
  if (checkout === undefined || !existsSync(join(checkout, '.git'))) return [];
  const repository: Repository = { directory: checkout, env: store.env };
  return (await gitFields(repository, ['ls-files', '-z', '--others', ...flags])).filter((path) => !OURS.test(path));
}
