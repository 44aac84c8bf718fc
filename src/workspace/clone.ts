// A worktree's own `.git`. Setup and tests can write to it, so git is never run on it from outside the sandbox:
// its files are made in our store and put in place.
import { appendFile, mkdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { git, type Repository } from '../git/run.ts';
import type { History } from './history.ts';
import { commitTree, objectFormat } from './object-store.ts';
import { makeFolderInside, writeInside } from './safe-write.ts';
import type { Start } from './start.ts';

const BRANCH = 'refs/heads/work';

/** The worktree in a slot. The slot's own folder keeps it apart from its neighbours' `..`. */
export function worktreeIn(slot: string): string {
  return join(slot, 'tree');
}

/** Makes an empty folder a repository with this history. `pointHead` then says where it stands. */
export async function createClone(store: Repository, directory: string, history: History): Promise<void> {
  await mkdir(directory, { recursive: true });
  const format = `--object-format=${await objectFormat(store)}`;
  await git({ directory, env: store.env }, ['init', '--quiet', '--template=', format]);
  const inGit = (path: string): string => join(directory, '.git', path);
  await Promise.all(['hooks', 'info'].map((folder) => mkdir(inGit(folder))));
  // Copying a worktree changes every ctime and no content.
  await appendFile(inGit('config'), '[core]\n\ttrustctime = false\n');
  await writeHistory(directory, history);
}

export async function writeHistory(directory: string, { objects, refs, boundaries }: History): Promise<void> {
  await writeInside(directory, '.git/objects/info/alternates', `${objects}\n`);
  const others = [...refs].filter(([name]) => !`${name}/`.startsWith(`${BRANCH}/`));
  await writeInside(directory, '.git/packed-refs', others.map(([name, id]) => `${id} ${name}\n`).join(''));
  if (boundaries.length > 0) await writeInside(directory, '.git/shallow', `${boundaries.join('\n')}\n`);
}

/** Makes HEAD and the index those of `tree`, which the worktree already holds. A tree that is no commit's gets one. */
export async function pointHead(store: Repository, start: Start, slot: string, tree: string): Promise<void> {
  const directory = worktreeIn(slot);
  let commit = [start, start.base].find((revision) => revision?.tree === tree)?.commit;
  if (commit === undefined) {
    commit = await commitTree(store, tree, [start.commit]);
    const packs = await makeFolderInside(directory, '.git/objects/pack');
    const input = `${commit}\n^${start.commit}\n`;
    await git(store, ['pack-objects', '--quiet', '--revs', '--window=0', join(packs, 'pack')], { input });
  }
  // It is kept beside the slot, so that only the files that changed since the last time are read again.
  const index = `${slot}.index`;
  const indexed = {
    ...store,
    directory,
    gitEnv: { GIT_DIR: store.directory, GIT_WORK_TREE: directory, GIT_INDEX_FILE: index },
  };
  await git(indexed, ['read-tree', '--reset', tree]);
  await git(indexed, ['update-index', '-q', '--ignore-submodules', '--ignore-missing', '--refresh'], {
    allowExit: [1],
  });
  await writeInside(directory, '.git/index', await readFile(index));
  await writeInside(directory, `.git/${BRANCH}`, `${commit}\n`);
  await writeInside(directory, '.git/HEAD', `ref: ${BRANCH}\n`);
}
