// A worktree is read with our own git directory. Its own has been writable by an agent, and may name programs to run.
import { join } from 'node:path';
import { git, gitFields, type Repository } from '../git/run.ts';
import { removeFolder } from '../process/scratch.ts';
import { withIndex } from './object-store.ts';

// What installing and running tests leaves behind, for projects that do not ignore it themselves.
const BY_PRODUCTS = [
  'node_modules',
  '.venv',
  '__pycache__',
  '*.pyc',
  '*.egg-info',
  '.pytest_cache',
  '.mypy_cache',
  '.ruff_cache',
  '.nyc_output',
  '.coverage',
  '/target/debug',
  '/target/.rustc_info.json',
  '/target/CACHEDIR.TAG',
];

/** The untracked files and folders of a worktree that holds `tree`, as ignore patterns. */
export async function untrackedPatterns(store: Repository, workTree: string, tree: string): Promise<string[]> {
  const paths = await withIndex(store, { tree, workTree }, (indexed) =>
    gitFields(indexed, ['ls-files', '-z', '--others', '--directory', '--no-empty-directory']),
  );
  return paths.map((path) => `/${path.replace(/[\\*?[ ]/g, '\\$&')}`);
}

/** The tree that a worktree holds now, given the one it held before. New files that are ignored stay out. */
export function snapshot(store: Repository, workTree: string, before: string, ignored: string[]): Promise<string> {
  return withIndex(store, { tree: before, workTree }, async (indexed) => {
    const update = async (flags: string[], paths: string[]): Promise<void> => {
      if (paths.length === 0) return;
      await git(indexed, ['update-index', ...flags, '-z', '--stdin'], { input: [...paths, ''].join('\0') });
    };
    const tracked = (filter: string): Promise<string[]> =>
      gitFields(indexed, ['diff-files', '-z', '--name-only', '--ignore-submodules=all', `--diff-filter=${filter}`]);

    await git(indexed, ['update-index', '-q', '--ignore-submodules', '--refresh'], { allowExit: [1] });
    await update(['--force-remove'], await tracked('D'));
    await update(['--add', '--replace'], [...(await tracked('d')), ...(await newFiles(indexed, ignored))]);
    return git(indexed, ['write-tree']);
  });
}

async function newFiles(indexed: Repository, ignored: string[]): Promise<string[]> {
  const excludes = [...BY_PRODUCTS, ...ignored].map((pattern) => `--exclude=${pattern}`);
  const paths = await gitFields(indexed, ['ls-files', '-z', '--others', '--exclude-standard', ...excludes]);
  // Git lists a nested repository in place of its files, which are what a patch can carry.
  const nested = paths.filter((path) => path.endsWith('/'));
  if (nested.length === 0) return paths;
  for (const folder of nested) await removeFolder(join(indexed.directory, folder, '.git'));
  return newFiles(indexed, ignored);
}
