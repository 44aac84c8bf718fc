import { findMergeBase } from '../git/change.ts';
import { git, type Repository } from '../git/run.ts';
import { ensureCommits, fetchFromOrigin, type Origin } from './origin.ts';
import { readBoundaries } from '../git/shallow.ts';

const STEPS = ['--deepen=32', '--deepen=256', '--deepen=2048', '--unshallow'];

/** Fetches more and more of the history behind some commits until there is enough of it, or no more. */
export async function deepenUntil(
  origin: Origin,
  commits: readonly string[],
  isEnough: (boundaries: Set<string>) => Promise<boolean>,
): Promise<void> {
  const { repository } = origin;
  const first = await readBoundaries(repository);
  if (first.size === 0 || (await isEnough(first))) return;
  const visible = new Set(await listCommits(repository, ['--all']));
  for (const step of STEPS) {
    await fetchFromOrigin(origin, [step], commits);
    const boundaries = await readBoundaries(repository);
    // Git may put the new cut in the middle of history that the user had. Going deeper gives that back.
    const shortened = [...boundaries].some((commit) => visible.has(commit) && !first.has(commit));
    if (boundaries.size === 0 || (!shortened && (await isEnough(boundaries)))) return;
  }
}

/** The merge base of two commits given by full id, fetching whatever it takes to be sure of it. */
export async function fetchMergeBase(origin: Origin, base: string, head: string): Promise<string | undefined> {
  const { repository } = origin;
  await ensureCommits(origin, [base, head]);
  // A cut on either side could hide a later merge base than the one that is visible.
  await deepenUntil(origin, [base, head], async (boundaries) => {
    const onOneSide = await listCommits(repository, [`${base}...${head}`]);
    return !onOneSide.some((commit) => boundaries.has(commit));
  });
  return findMergeBase(repository, base, head);
}

async function listCommits(repository: Repository, revisions: string[]): Promise<string[]> {
  return (await git(repository, ['rev-list', ...revisions, '--'])).split('\n');
}
