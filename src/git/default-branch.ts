import { readBaseTarget, type BaseTarget } from './change.ts';
import { git, type Repository } from './run.ts';
import { PatchraceError } from '../support/errors.ts';

const REMOTES = ['upstream', 'origin'];
const USUAL_NAMES = ['main', 'master', 'trunk', 'develop'];

export interface DefaultBranch {
  /** Its local and remote copies, as full refs. Either may be behind the other. */
  refs: string[];
  /** The local copy, when that is the branch checked out. */
  current: string | undefined;
  name: string;
}

/** The branch that a remote calls its default, else one with a usual name, else the only branch. */
export async function findDefaultBranch(repository: Repository): Promise<DefaultBranch | undefined> {
  const format = '--format=%(refname) %(symref) %(HEAD)';
  const patterns = ['refs/heads', ...REMOTES.map((remote) => `refs/remotes/${remote}`)];
  const rows = (await git(repository, ['for-each-ref', format, ...patterns])).split('\n').filter(Boolean);
  const refs = rows.map((row) => {
    const [ref = '', target = '', marker] = row.split(' ');
    return { ref, name: branchName(ref), target, isCurrent: marker === '*' };
  });
  const names = new Set(refs.map(({ name }) => name));
  const declared = REMOTES.map((remote) => refs.find(({ ref }) => ref === `refs/remotes/${remote}/HEAD`)?.target);
  const isAlone = refs.length === 1 && refs[0]?.isCurrent === true;
  const candidates = [...declared.map((target = '') => branchName(target)), ...USUAL_NAMES, ...(isAlone ? names : [])];
  const name = candidates.find((candidate) => names.has(candidate));
  if (name === undefined) return undefined;
  const copies = refs.filter((ref) => ref.name === name);
  return { name, refs: copies.map(({ ref }) => ref), current: copies.find(({ isCurrent }) => isCurrent)?.ref };
}

function branchName(ref: string): string {
  return ref.replace(/^refs\/(heads|remotes\/[^/]+)\//, '');
}

/** The commit from which `head` left the default branch. */
export async function findForkPoint(
  repository: Repository,
  head: string,
): Promise<{ base: string; name: string; refs: string[] }> {
  const branch = await findDefaultBranch(repository);
  if (branch === undefined) {
    throw new PatchraceError(
      'The default branch could not be told: no remote names one, and there is no main or master.',
      'Name the branch to compare with: --base BRANCH.',
    );
  }
  // On the default branch itself, the work is what has not been pushed.
  const pushed = branch.refs.filter((ref) => ref !== branch.current);
  const refs = head === 'HEAD' && pushed.length > 0 ? pushed : branch.refs;
  const base = await git(repository, ['merge-base', head, ...refs], { allowExit: [1] });
  if (base !== '') return { base, name: branch.name, refs };
  throw new PatchraceError(
    `${head} and the default branch ${branch.name} share no history here.`,
    'In a shallow clone run git fetch --unshallow; otherwise name the branch to compare with: --base BRANCH.',
  );
}

/** The tip that a change would merge into: that of the named base, or the latest copy of the default branch. */
export async function findBaseTarget(
  repository: Repository,
  baseName: string | undefined,
  head: string,
): Promise<BaseTarget> {
  if (baseName !== undefined) return readBaseTarget(repository, baseName);
  const { name, refs } = await findForkPoint(repository, head);
  return { baseBranch: name, baseTip: await git(repository, ['rev-list', '-1', '--date-order', ...refs, '--']) };
}
