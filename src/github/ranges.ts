// Changes between commits of a checkout that may hold only one of them.
import { readChange, type Change } from '../git/change.ts';
import { git } from '../git/run.ts';
import { PatchraceError } from '../support/errors.ts';
import { fetchMergeBase } from './deepen.ts';
import { ensureCommits, type Origin } from './origin.ts';
import { readParents } from '../git/shallow.ts';

export interface LocatedChange {
  change: Change;
  /**
   * The commit whose settings apply. It is the tip of the base and not the merge base, or a branch could escape
   * today's settings by starting from an old commit.
   */
  settingsCommit: string;
}

/** From the merge base of two commits to the second. Undefined if they share no history. */
export async function tryRange(origin: Origin, baseTip: string, head: string): Promise<LocatedChange | undefined> {
  const base = await fetchMergeBase(origin, baseTip, head);
  if (base === undefined) return undefined;
  return { change: await readChange(origin.repository, base, head), settingsCommit: baseTip };
}

export async function range(origin: Origin, baseTip: string, head: string): Promise<LocatedChange> {
  const located = await tryRange(origin, baseTip, head);
  if (located !== undefined) return located;
  throw new PatchraceError(
    `The commits ${baseTip.slice(0, 7)} and ${head.slice(0, 7)} share no history.`,
    'Rebase the change onto its base branch.',
  );
}

/** What one commit changes against its first parent, or against nothing if it has none. */
export async function singleCommit(origin: Origin, head: string): Promise<LocatedChange> {
  const { repository } = origin;
  await ensureCommits(origin, [head]);
  const [parent] = await readParents(repository, head);
  if (parent !== undefined) await ensureCommits(origin, [parent]);
  const base = parent ?? (await git(repository, ['hash-object', '-t', 'tree', '--stdin'], { input: '' }));
  const [title = '', ...body] = (await git(repository, ['log', '-1', '--format=%B', head, '--'])).split('\n');
  return { change: { base, head, title, body: body.join('\n').trim() }, settingsCommit: base };
}
