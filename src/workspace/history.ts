// The commits, tags and branches that worktrees see: all that the checkout has behind the start, and nothing after it.
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { findMergeBase } from '../git/change.ts';
import { findDefaultBranch } from '../git/default-branch.ts';
import { git, runGit, type Repository } from '../git/run.ts';
import { readBoundaries } from '../git/shallow.ts';
import type { RepositoryPoint, Start, StartingPoint } from './start.ts';

/** Names the base in a worktree, so that an agent can read a large diff for itself. A tag would mislead `git describe`. */
export const BASE_REF = 'patchrace-base';

export interface History {
  /** A folder of objects that every worktree reads and, in the sandbox, none can write. */
  objects: string;
  /** Object ids by full name. */
  refs: Map<string, string>;
  /** Where a shallow checkout's history is cut off. */
  boundaries: string[];
}

export async function packHistory(
  store: Repository,
  objects: string,
  point: StartingPoint,
  start: Start,
): Promise<History> {
  const refs = 'files' in point ? new Map<string, string>() : await findRefs(point, start);
  const tips = [start.commit, ...new Set(refs.values()), ''].join('\n');
  // A partial clone lacks old files, and so will the worktrees.
  const listing = ['rev-list', '--objects', '--no-object-names', '--missing=allow-any', '--stdin'];
  const { stdout: ids } = await runGit(store, listing, { input: tips });
  await mkdir(join(objects, 'pack'), { recursive: true });
  const packing = ['pack-objects', '--quiet', '--window=0', '--compression=1', '--delta-base-offset'];
  await git(store, [...packing, join(objects, 'pack/pack')], { input: ids });
  return { objects, refs, boundaries: [...(await readBoundaries(store))].filter((commit) => ids.includes(commit)) };
}

async function findRefs(point: RepositoryPoint, { base, commit: startCommit }: Start): Promise<Map<string, string>> {
  const { repository, baseBranch } = point;
  const refs = new Map<string, string>();
  const ends = [point.parent ?? point.start, ...(point.baseTip === base?.commit ? [point.baseTip] : [])];
  const typed = await git(repository, ['cat-file', '--batch-check=%(objecttype) %(objectname)'], {
    input: `${ends.filter(Boolean).join('\n')}\n`,
  });
  const commits = [...typed.matchAll(/^commit (\w+)$/gm)].map(([, id = '']) => id);
  const [head] = commits;

  if (head !== undefined) {
    const merged = commits.map((commit) => `--merged=${commit}`);
    const args = [
      'for-each-ref',
      '--format=%(refname) %(objectname)',
      ...merged,
      'refs/tags',
      'refs/heads',
      'refs/remotes',
    ];
    for (const [, name = '', id = ''] of (await git(repository, args)).matchAll(/^(\S+) (\w+)$/gm)) refs.set(name, id);
    for (const name of (await findDefaultBranch(repository))?.refs ?? []) {
      const fork = refs.get(name) ?? (await findMergeBase(repository, name, head));
      if (fork !== undefined) refs.set(name, fork);
    }
  }
  for (const prefix of baseBranch === undefined ? [] : ['refs/heads', 'refs/remotes/origin']) {
    refs.set(`${prefix}/${baseBranch ?? ''}`, base?.commit ?? startCommit);
  }
  if (base !== undefined) refs.set(`refs/${BASE_REF}`, base.commit);
  return refs;
}
