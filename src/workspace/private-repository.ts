import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { git, runGit, type Repository } from '../git/run.ts';
import { initBare, objectFormat } from './object-store.ts';

/** Names the merge base in a worktree's repository, so that an agent can read a large diff for itself. */
export const BASE_TAG = 'patchrace-base';

/** The two folders of a slot: a worktree, and the repository that it alone belongs to. */
export function slotPaths(slot: string): { directory: string; gitDirectory: string } {
  return { directory: join(slot, 'tree'), gitDirectory: join(slot, 'git') };
}

/** The files, relative to a slot, by which the worktree and its repository find each other. */
export const WORKTREE_LINKS = ['tree/.git', 'git/worktrees/tree/gitdir'];

/** Fills a slot with a worktree of a new repository that holds `start`, `base` if given, and no other commit. */
export async function createPrivateRepository(
  store: Repository,
  slot: string,
  { start, base }: { start: string; base?: string },
): Promise<void> {
  const { directory, gitDirectory } = slotPaths(slot);
  const repository = { directory: gitDirectory, env: store.env };
  const commits = base === undefined || base === start ? [start] : [start, base];
  await initBare(repository, await objectFormat(store));

  const { stdout: contents } = await runGit(store, ['rev-list', '--objects', ...commits.map((id) => `${id}^{tree}`)]);
  const packs = join(gitDirectory, 'objects/pack');
  await mkdir(packs, { recursive: true });
  await git(store, ['pack-objects', '--quiet', '--window=0', '--compression=1', join(packs, 'pack')], {
    input: Buffer.concat([Buffer.from(`${commits.join('\n')}\n`), contents]),
  });
  await writeFile(join(gitDirectory, 'shallow'), `${commits.join('\n')}\n`);

  if (base !== undefined) await git(repository, ['tag', BASE_TAG, base]);
  await git(repository, ['worktree', 'add', '--quiet', '-b', 'work', directory, start]);
}
