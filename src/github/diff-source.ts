import { findCommit, resolveCommit } from '../git/change.ts';
import { PatchraceError } from '../support/errors.ts';
import { deepenUntil } from './deepen.ts';
import { ensureCommits, fetchRef, type Origin } from './origin.ts';
import { range, singleCommit, type LocatedChange } from './ranges.ts';

export type DiffSource =
  | { kind: 'event' }
  | { kind: 'commit'; name: string }
  | { kind: 'branch'; base: string; head: string }
  | { kind: 'file'; path: string };

const FULL_ID = /^[\da-f]{40}([\da-f]{24})?$/i;
const SHORT_ID = /^[\da-f]{7,}$/i;

export function parseDiffSource(text: string): DiffSource {
  if (text.toLowerCase() === 'pr') return { kind: 'event' };
  const [, prefix = '', value = ''] = /^(\w+):\s*(.+)$/.exec(text) ?? [];
  const kind = prefix.toLowerCase();
  if (kind === 'commit') return { kind, name: value };
  if (kind === 'file') return { kind, path: value };
  const [base, head = '', ...more] = value.split(/\.{2,3}/).map((name) => name.trim());
  if (kind === 'branch' && base && more.length === 0) return { kind, base, head: head || 'HEAD' };
  throw new PatchraceError(
    `The input \`diff-source\` cannot be "${text}".`,
    'Use pr, commit:SHA, branch:BASE...HEAD or file:PATH.',
  );
}

export async function findNamedChange(
  origin: Origin,
  source: Extract<DiffSource, { kind: 'commit' | 'branch' }>,
): Promise<LocatedChange> {
  if (source.kind === 'commit') return singleCommit(origin, await locate(origin, source.name));
  const located = await range(origin, await locate(origin, source.base), await locate(origin, source.head));
  return { ...located, change: { ...located.change, baseTip: located.settingsCommit } };
}

/** A revision such as `main`, `origin/main`, `v1.2`, `HEAD~3` or a commit id, whether or not the checkout has it. */
async function locate(origin: Origin, revision: string): Promise<string> {
  const [, name = '', steps = ''] = /^([^~^]*)(.*)$/.exec(revision) ?? [];
  const start = await locateName(origin, name);
  const commit = start && (await findInHistory(origin, start, `${start}${steps}`));
  if (commit) return commit;
  throw new PatchraceError(
    `"${revision}" in \`diff-source\` is not a commit here or on origin.`,
    'Check its spelling. Give a commit of another branch by its full id.',
  );
}

async function locateName(origin: Origin, name: string): Promise<string | undefined> {
  const { repository } = origin;
  if (FULL_ID.test(name)) await ensureCommits(origin, [name]);
  const found =
    (await findCommit(repository, name)) ??
    (await findCommit(repository, `refs/remotes/origin/${name}`)) ??
    (await fetchRef(origin, name.replace(/^origin\//, '')));
  if (found !== undefined || !SHORT_ID.test(name)) return found;
  return findInHistory(origin, await resolveCommit(repository, 'HEAD'), name);
}

async function findInHistory(origin: Origin, tip: string, revision: string): Promise<string | undefined> {
  const find = (): Promise<string | undefined> => findCommit(origin.repository, revision);
  await deepenUntil(origin, [tip], async () => (await find()) !== undefined);
  return find();
}
