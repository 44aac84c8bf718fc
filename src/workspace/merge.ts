import { mkdtemp } from 'node:fs/promises';
import { git, gitFields, runGit, type Repository } from '../git/run.ts';
import { removeFolder } from '../process/scratch.ts';
import { listEntries, withChanges, withIndex } from './object-store.ts';

export interface Merged {
  tree: string;
  /** Paths that did not merge. The tree holds them as `theirs` has them. */
  conflicts: string[];
}

/** What changed from `base` to `theirs`, carried over to `ours`. `merge-tree` would need git 2.40 to take a base. */
export async function mergeTrees(
  store: Repository,
  { base, ours, theirs }: Record<'base' | 'ours' | 'theirs', string>,
): Promise<Merged> {
  const workTree = await mkdtemp(`${store.directory}-merge-`);
  try {
    const { clean, conflicts } = await withIndex(store, { tree: ours, workTree }, async (indexed) => {
      const merge = ['-c', 'merge.directoryRenames=false', 'merge-recursive', base, '--', ours, theirs];
      await runGit(indexed, merge, { allowExit: [1] });
      const rows = await gitFields(indexed, ['ls-files', '-z', '--unmerged']);
      const conflicts = [...new Set(rows.map((row) => row.slice(row.indexOf('\t') + 1)))];
      await git(indexed, ['update-index', '--force-remove', '-z', '--stdin'], {
        input: conflicts.map((path) => `${path}\0`).join(''),
      });
      return { clean: await git(indexed, ['write-tree']), conflicts };
    });
    if (conflicts.length === 0) return { tree: clean, conflicts };
    const entries = await listEntries(store, theirs);
    const taken = conflicts.map((path) => ({ path, after: entries.get(path) }));
    return { tree: await withChanges(store, clean, taken), conflicts };
  } finally {
    await removeFolder(workTree);
  }
}
