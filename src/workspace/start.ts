// Where work starts. On a change whose base has moved on that is their merge, as in CI.
import { completeTrees, fetchAsUser } from '../git/partial.ts';
import { git, type Repository } from '../git/run.ts';
import { PatchraceError } from '../support/errors.ts';
import { listSome } from '../support/text.ts';
import { mergeTrees, type Merged } from './merge.ts';
import { commitTree, storeFiles, treeOf, withChanges } from './object-store.ts';

export interface RepositoryPoint {
  repository: Repository;
  /** A commit, or a tree of uncommitted work on top of `parent`. */
  start: string;
  parent?: string;
  /** The merge base of the change that ends at `start`. */
  base?: string;
  baseTip?: string;
  baseBranch?: string;
  /** Further commits whose trees will be tested. They get into no worktree's history. */
  later?: string[];
}

export type StartingPoint = RepositoryPoint | { files: Record<string, string> };

export interface Revision {
  commit: string;
  tree: string;
}

export interface Start extends Revision {
  /** The start without the merge, which is what a patch has to apply to. */
  branch: Revision;
  /** What the change is compared with: the base's tip if that was merged in, else the merge base. */
  base?: Revision;
  /** Paths that keep the change from merging with its base's tip. The branch is then tested alone. */
  conflicts: string[];
  /** What the reader should know of a merge that was made or could not be. */
  note?: string;
}

export async function findStart(store: Repository, point: StartingPoint): Promise<Start> {
  if ('files' in point) {
    const only = await toRevision(store, await withChanges(store, undefined, await storeFiles(store, point.files)));
    return { ...only, branch: only, conflicts: [] };
  }
  await assertWhole(point);
  const branch = await toRevision(store, point.start, point.parent);
  const base = point.base === undefined ? undefined : await toRevision(store, point.base);
  const alone = { ...branch, branch, base, conflicts: [] };
  if (base === undefined || point.baseTip === undefined || point.baseTip === base.commit) return alone;

  const tip = await toRevision(store, point.baseTip);
  const name = `${point.baseBranch ?? 'the base'} at ${tip.commit.slice(0, 7)}`;
  const { tree, conflicts } = await mergeTrees(store, { base: base.tree, ours: tip.tree, theirs: branch.tree });
  if (conflicts.length > 0) {
    const note = `The change conflicts with ${name} in ${listSome(conflicts)}, so its branch was tested and not their merge. Merge the base into it, or rebase it.`;
    return { ...alone, conflicts, note };
  }
  const commit = await commitTree(store, tree, [tip.commit, branch.commit]);
  return { commit, tree, branch, base: tip, conflicts, note: `The change was tested as merged with ${name}.` };
}

/** A replay starts at the merge base whatever has been merged since, as a later commit may hold the answer. */
export function replayPointOf({
  repository,
  start,
  base,
  baseBranch,
  later,
}: RepositoryPoint): RepositoryPoint | undefined {
  return base === undefined || later !== undefined
    ? undefined
    : { repository, start: base, baseBranch, later: [start] };
}

/** A tree that was made from the start, as the same work on the branch alone. */
export function onBranch(store: Repository, { tree: merged, branch }: Start, tree: string): Promise<Merged> {
  return carry(store, { base: merged, ours: branch.tree, theirs: tree });
}

/** A tree that was made from the branch, as the same work on the start. */
export function onStart(store: Repository, { tree: merged, branch }: Start, tree: string): Promise<Merged> {
  return carry(store, { base: branch.tree, ours: merged, theirs: tree });
}

async function carry(store: Repository, sides: Parameters<typeof mergeTrees>[1]): Promise<Merged> {
  return sides.base === sides.ours ? { tree: sides.theirs, conflicts: [] } : mergeTrees(store, sides);
}

async function toRevision(store: Repository, id: string, parent?: string): Promise<Revision> {
  const tree = await treeOf(store, id);
  if ((await git(store, ['cat-file', '-t', id])) !== 'tree') return { commit: id, tree };
  if (parent === undefined) return { commit: await commitTree(store, tree), tree };
  return { commit: (await treeOf(store, parent)) === tree ? parent : await commitTree(store, tree, [parent]), tree };
}

async function assertWhole({ repository, start, base, baseTip, later = [] }: RepositoryPoint): Promise<void> {
  const commits = [start, base, baseTip, ...later].filter((commit) => commit !== undefined);
  if (await completeTrees(repository, commits, (objects) => fetchAsUser(repository, objects))) return;
  throw new PatchraceError(
    'This is a partial clone, and the files that it lacks could not be fetched.',
    'Check that its origin can be reached, or clone without a filter.',
  );
}
