// A worktree is read with our own git directory. Its own has been writable by an agent, and may name programs to run.
import { mkdtemp } from 'node:fs/promises';
import { join } from 'node:path';
import { git, gitFields, type Repository } from '../git/run.ts';
import { removeFolder } from '../process/scratch.ts';
import { withIndex } from './object-store.ts';

export interface SnapshotOptions {
  /** Patterns of new files that stay out, besides those that the tree ignores. */
  ignored: string[];
  /** Chooses among the other new files. */
  choose?: (files: { added: string[]; changed: string[] }) => string[];
}

/** The untracked files of a worktree that holds `tree`. A folder with nothing tracked in it stands for its files. */
export async function listUntracked(store: Repository, workTree: string, tree: string): Promise<string[]> {
  const paths = await withIndex(store, { tree, workTree }, (indexed) =>
    gitFields(indexed, ['ls-files', '-z', '--others', '--directory', '--no-empty-directory']),
  );
  return paths.map((path) => path.replace(/\/$/, ''));
}

/** Whether a tree's own ignore files cover any of these paths. */
export async function isAnyIgnored(store: Repository, tree: string, paths: string[]): Promise<boolean> {
  const workTree = await mkdtemp(`${store.directory}-ignore-`);
  return withIndex(store, { tree, workTree }, async (indexed) => {
    const input = (await gitFields(indexed, ['ls-files', '-z', '.gitignore', '*/.gitignore']))
      .map((path) => `${path}\0`)
      .join('');
    await git(indexed, ['checkout-index', '-z', '--stdin'], { input });
    const options = { input: `${paths.join('\0')}\0`, allowExit: [1, 128] };
    return (await git(indexed, ['check-ignore', '-z', '--stdin'], options)) !== '';
  }).finally(() => removeFolder(workTree));
}

export function toIgnorePattern(path: string): string {
  return `/${path.replace(/[\\*?[ ]/g, '\\$&')}`;
}

/** The tree that a worktree holds now, given the one it held before, as `git add` would see it. */
export function snapshot(
  store: Repository,
  workTree: string,
  before: string,
  { ignored, choose }: SnapshotOptions,
): Promise<string> {
  return withIndex(store, { tree: before, workTree }, async (indexed) => {
    const update = async (flags: string[], paths: string[]): Promise<void> => {
      if (paths.length === 0) return;
      await git(indexed, ['update-index', ...flags, '-z', '--stdin'], { input: [...paths, ''].join('\0') });
    };
    const tracked = (filter: string): Promise<string[]> =>
      gitFields(indexed, ['diff-files', '-z', '--name-only', '--ignore-submodules=all', `--diff-filter=${filter}`]);

    await git(indexed, ['update-index', '-q', '--ignore-submodules', '--refresh'], { allowExit: [1] });
    await update(['--force-remove'], await tracked('D'));
    const [changed, added] = [await tracked('d'), await newFiles(indexed, ignored)];
    await update(['--add', '--replace'], [...changed, ...(choose?.({ added, changed }) ?? added)]);
    return git(indexed, ['write-tree']);
  });
}

async function newFiles(indexed: Repository, ignored: string[]): Promise<string[]> {
  const excludes = ignored.map((pattern) => `--exclude=${pattern}`);
  const paths = await gitFields(indexed, ['ls-files', '-z', '--others', '--exclude-standard', ...excludes]);
  // Git lists a nested repository in place of its files, which are what a patch can carry.
  const nested = paths.filter((path) => path.endsWith('/'));
  if (nested.length === 0) return paths;
  for (const folder of nested) await removeFolder(join(indexed.directory, folder, '.git'));
  return newFiles(indexed, ignored);
}
