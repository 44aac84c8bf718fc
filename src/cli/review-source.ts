// Which change `patchrace review` is about.
import { findForkPoint } from '../git/default-branch.ts';
import { readChange, resolveCommit, type Change } from '../git/change.ts';
import { diffTooLarge, MAX_DIFF_BYTES } from '../git/diff-limits.ts';
import { openRepository } from '../git/repository.ts';
import type { Repository } from '../git/run.ts';
import { singleCommit } from '../github/ranges.ts';
import { readParents } from '../git/shallow.ts';
import type { JobContext } from '../support/context.ts';
import { PatchraceError } from '../support/errors.ts';
import { readInput } from '../support/input.ts';

export interface SourceFlags {
  diff?: string;
  commit?: string;
  branch?: string;
  base?: string;
  head?: string;
}

const WAYS = 'Pipe in a diff, or use one of --diff FILE, --commit REF, --branch BASE...HEAD and --base REF.';

/** The diff in `--diff`, or on standard input when no flag names a change. */
export async function readGivenDiff({ diff, commit, branch, base, head }: SourceFlags): Promise<Buffer | undefined> {
  const given = [diff, commit, branch, base ?? head].filter((flag) => flag !== undefined).length;
  if (given > 1) throw new PatchraceError('More than one change is given.', WAYS);
  if (given === 1 && diff === undefined) return undefined;
  if (given === 0 && process.stdin.isTTY) throw new PatchraceError('No change is given.', WAYS);
  const content = await readInput(diff ?? '-', MAX_DIFF_BYTES, diffTooLarge);
  // Most often the command before the pipe has failed, which must not look like a clean review.
  if (content.toString('latin1').trim() === '') throw new PatchraceError('The diff is empty.', WAYS);
  return content;
}

export async function readNamedChange(context: JobContext, flags: SourceFlags): Promise<Change> {
  const repository = await openRepository(context);
  if (flags.commit !== undefined) return readCommit(repository, flags.commit);
  if (flags.branch !== undefined) return readBranch(repository, flags.branch);
  return readRange(repository, flags.base, flags.head ?? 'HEAD');
}

async function readCommit(repository: Repository, name: string): Promise<Change> {
  const head = await resolveCommit(repository, name);
  // A parent that a shallow clone lacks is an error here. Only the Action fetches.
  const [parent] = await readParents(repository, head);
  if (parent !== undefined) await resolveCommit(repository, parent);
  return (await singleCommit({ repository }, head)).change;
}

/** `BASE...HEAD`. A name alone is the base, unless HEAD adds nothing to it: then it is the branch to review. */
async function readBranch(repository: Repository, text: string): Promise<Change> {
  const [, base, head] = /^(.*?)\.{2,3}(.*)$/.exec(text) ?? [];
  if (base !== undefined) return readChange(repository, base || 'HEAD', head || 'HEAD');
  const since = await readChange(repository, text, 'HEAD');
  return since.base === since.head ? readRange(repository, undefined, text) : since;
}

async function readRange(repository: Repository, base: string | undefined, head: string): Promise<Change> {
  const start = base ?? (await findForkPoint(repository, await resolveCommit(repository, head))).base;
  return readChange(repository, start, head);
}
