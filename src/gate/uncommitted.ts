// Subjects that are not yet commits: the working tree, and a diff given as text.
import { existsSync } from 'node:fs';
import { findCommit } from '../git/change.ts';
import { placeDiff } from '../git/diff-apply.ts';
import { parseDiff } from '../git/diff-parse.ts';
import { resolveRange } from '../git/diff-range.ts';
import { readDiff } from '../git/diff.ts';
import { findRepository, openRepository } from '../git/repository.ts';
import { snapshotWorkingTree } from '../git/working-tree.ts';
import type { JobContext } from '../support/context.ts';
import { PatchraceError } from '../support/errors.ts';
import { listSome } from '../support/text.ts';
import { withOverlay } from '../workspace/overlay.ts';
import { findBaseTarget, findForkPoint } from '../git/default-branch.ts';
import type { SubjectWork } from './subject.ts';

export async function withWorkingTree<Result>(
  context: JobContext,
  baseName: string | undefined,
  work: SubjectWork<Result>,
): Promise<Result> {
  const checkout = await openRepository(context);
  const commit = await findCommit(checkout, 'HEAD');
  if (commit === undefined) {
    throw new PatchraceError('This branch has no commit yet, so there is nothing to compare with.', 'Commit first.');
  }
  const { base, name } =
    baseName === undefined
      ? await findForkPoint(checkout, 'HEAD')
      : { base: (await resolveRange(checkout, baseName, commit)).base, name: baseName };

  return withOverlay(checkout, async (overlay) => {
    const { repository } = overlay;
    const hasFiles = existsSync(overlay.userIndex);
    const { tree: head, filtered } = hasFiles ? await snapshotWorkingTree(overlay) : { tree: commit, filtered: [] };
    const what = hasFiles ? 'this branch and its uncommitted work' : 'HEAD';
    const notes = [`Compared ${what} with ${name} at ${base.slice(0, 7)}.`];
    if (filtered.length > 0)
      notes.push(`Not judged until staged, since a git filter rewrites them: ${listSome(filtered)}.`);
    return work({
      readFiles: () => readDiff(repository, base, head),
      sides: { repository, base, head, parent: commit, findTarget: () => findBaseTarget(checkout, baseName, 'HEAD') },
      change: { base, head: commit },
      notes,
    });
  });
}

/** Inside a repository, a diff that fits HEAD is judged with all that the repository can tell. */
export async function withDiff<Result>(
  context: JobContext,
  diff: Uint8Array | string,
  work: SubjectWork<Result>,
): Promise<Result> {
  const files = parseDiff(diff);
  const bare = { readFiles: () => Promise.resolve(files), notes: [] };
  // A bare diff can be judged where git is not even installed.
  const checkout = await findRepository(context).catch(() => undefined);
  const commit = checkout && (await findCommit(checkout, 'HEAD'));
  if (checkout === undefined || commit === undefined || files.length === 0) return work(bare);

  return withOverlay(checkout, async (overlay) => {
    const { repository } = overlay;
    const placed = await placeDiff(overlay, commit, files);
    if (placed === undefined)
      return work({ ...bare, notes: ['The diff does not apply to HEAD, so it was judged alone.'] });
    const binaries = files.filter(({ kind }) => kind === 'binary');
    return work({
      // Read again, since hunks may have been applied a few lines from where they say.
      readFiles: async () => [...(await readDiff(repository, placed.base, placed.head)), ...binaries],
      sides: { repository, ...placed, parent: commit },
      notes: [
        `The diff ${placed.base === commit ? 'applies to' : 'is already in'} HEAD, so it was judged with this repository.`,
      ],
    });
  });
}
