import { PatchraceError } from '../support/errors.ts';
import { git, type Repository } from './run.ts';

/** A pull request, or any range of commits that stands in for one. */
export interface Change {
  /** The merge base, as a full commit id. */
  base: string;
  head: string;
  /** Where the base branch is now, if it has moved on. Tests then run on the merge of the two. */
  baseTip?: string;
  /** The base branch's name, which worktrees get as a ref. */
  baseBranch?: string;
  title: string;
  body: string;
  pullRequest?: number;
  /** The issue that the pull request closes, which a replay prefers to its text. */
  issue?: { title: string; body: string };
}

/** The full id of the commit that a name points to, if there is one. */
export async function findCommit(repository: Repository, name: string): Promise<string | undefined> {
  const args = ['rev-parse', '--verify', '--quiet', '--end-of-options', `${name}^{commit}`];
  return (await git(repository, args, { allowExit: [1] })) || undefined;
}

export async function resolveCommit(repository: Repository, name: string): Promise<string> {
  const commit = await findCommit(repository, name);
  if (commit !== undefined) return commit;
  throw new PatchraceError(
    `"${name}" is not a commit in ${repository.directory}.`,
    'Check its spelling, or fetch it first (in a shallow clone: git fetch --unshallow).',
  );
}

export async function findMergeBase(repository: Repository, base: string, head: string): Promise<string | undefined> {
  return (await git(repository, ['merge-base', base, head], { allowExit: [1] })) || undefined;
}

/** The change from the merge base of two refs to the second, with commit messages for its text. */
export async function readChange(repository: Repository, baseName: string, headName: string): Promise<Change> {
  const [baseTip, head] = await Promise.all([resolveCommit(repository, baseName), resolveCommit(repository, headName)]);
  const base = await findMergeBase(repository, baseTip, head);
  if (base === undefined) {
    throw new PatchraceError(
      `${baseName} and ${headName} share no history here.`,
      'In a shallow clone run git fetch --unshallow; otherwise check the two names.',
    );
  }
  const log = await git(repository, [
    'log',
    '--reverse',
    '--no-merges',
    '--max-count=50',
    '--format=%B',
    `${base}..${head}`,
    '--',
  ]);
  const [title = '', ...body] = log.trim().split('\n');
  const { baseBranch } = await readBaseTarget(repository, baseName);
  return {
    base,
    head,
    title,
    body: body.join('\n').trim(),
    ...(baseTip !== base && { baseTip }),
    ...(baseBranch && { baseBranch }),
  };
}

export type BaseTarget = Pick<Change, 'baseTip' | 'baseBranch'>;

/** The commit that a base's name stands for, and its branch if it names one, here or on a remote. */
export async function readBaseTarget(repository: Repository, name: string): Promise<BaseTarget> {
  const args = ['rev-parse', '--verify', '--quiet', '--symbolic-full-name', '--end-of-options', name];
  const [baseTip, ref] = await Promise.all([
    findCommit(repository, name),
    git(repository, args, { allowExit: [1, 128] }),
  ]);
  return { baseTip, baseBranch: /^refs\/(?:heads|remotes\/[^/]+)\/(.+)/.exec(ref)?.[1] };
}
