import { lstat, mkdtemp, realpath, rename, rm } from 'node:fs/promises';
import { basename, dirname, join, relative } from 'node:path';
import { isWithin } from '../process/paths.ts';
import { shellWord } from '../support/shell.ts';

interface Worktree {
  directory: string;
  /** Runs a shell line there, in isolation: setup may have put commands in the repository's git config. */
  run: (line: string) => Promise<unknown>;
}

/** Runs `work` while the paths are out of the worktree. Whatever it puts in their place is dropped. */
export async function withoutPaths<Result>(
  worktree: Worktree,
  paths: string[],
  work: () => Promise<Result>,
): Promise<Result> {
  const tree = await realpath(worktree.directory);
  const located = await Promise.all(paths.map((path) => locate(tree, path)));
  const present = [...new Set(located.filter((path) => path !== undefined))];
  if (present.length === 0) return work();

  await hideFromGit(
    worktree,
    present.map((path) => relative(tree, path)),
  );
  // Beside the tree, so that it is on the same disk and out of the sandbox's sight.
  const shelf = await mkdtemp(`${tree}-aside-`);
  try {
    for (const [index, path] of present.entries()) await rename(path, join(shelf, String(index)));
    return await work();
  } finally {
    for (const [index, path] of present.entries()) await putBack(join(shelf, String(index)), path);
    await rm(shelf, { recursive: true, force: true });
  }
}

/** Where a path really is, if it exists. Links on the way may lead elsewhere in the tree, but not out of it. */
async function locate(tree: string, path: string): Promise<string | undefined> {
  const parent = await realParent(join(tree, path));
  if (parent === undefined || !isWithin(parent, tree)) return undefined;
  const real = join(parent, basename(path));
  return (await exists(real)) ? real : undefined;
}

/** The agent's git then neither shows the files as deleted nor brings them back. */
async function hideFromGit({ run }: Worktree, paths: string[]): Promise<void> {
  const list = `git --literal-pathspecs ls-files -z -- ${paths.map(shellWord).join(' ')}`;
  await run(`${list} | git update-index --skip-worktree -z --stdin`);
}

async function putBack(shelved: string, path: string): Promise<void> {
  // The agent may have replaced a folder on the way with a link to the user's own files.
  if (!(await exists(shelved)) || (await realParent(path)) !== dirname(path)) return;
  await rm(path, { recursive: true, force: true });
  await rename(shelved, path);
}

function realParent(path: string): Promise<string | undefined> {
  return realpath(dirname(path)).catch(() => undefined);
}

function exists(path: string): Promise<boolean> {
  return lstat(path).then(
    () => true,
    () => false,
  );
}
