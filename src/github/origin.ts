// Fetching what a checkout lacks. Everything is fetched by id, so no ref of the checkout moves, not even FETCH_HEAD.
import { findCommit } from '../git/change.ts';
import { completeTrees, FETCH_OBJECTS } from '../git/partial.ts';
import type { Repository } from '../git/run.ts';
import { connect, originAddress, RemoteError, type RemoteGit, type RemoteOptions } from '../history/branch-remote.ts';
import { PatchraceError } from '../support/errors.ts';
import { readBoundaries } from '../git/shallow.ts';

/** The checkout, and the token with which its origin is reached. */
export type Origin = Pick<RemoteOptions, 'repository' | 'auth'>;

// Progress keeps a long fetch from being taken for a silent one.
const FETCH = ['fetch', '--progress', '--no-tags', '--no-recurse-submodules', '--no-write-fetch-head', '--no-filter'];
const OBJECTS_PER_FETCH = 2000;

/** Git for talking to origin from `workplace`, which is the checkout or a repository of our own. */
export async function reachOrigin(origin: Origin, workplace: Repository = origin.repository): Promise<RemoteGit> {
  const address = await originAddress(origin.repository);
  if (address === undefined) {
    throw new PatchraceError(
      'The checkout lacks commits that are needed, and has no origin to fetch them from.',
      'Check it out with actions/checkout.',
    );
  }
  const remote = await connect(workplace, address, origin);
  return async (args) => {
    try {
      return await remote(args);
    } catch (error) {
      if (!(error instanceof RemoteError)) throw error;
      const permission = args[0] === 'push' ? 'write' : 'read';
      throw new RemoteError(
        error.problem.message,
        `Check that the job has the permission \`contents: ${permission}\`.`,
      );
    }
  };
}

export async function fetchFromOrigin(origin: Origin, options: string[], commits: readonly string[]): Promise<void> {
  const remote = await reachOrigin(origin);
  await remote([...FETCH, ...options, 'origin', ...new Set(commits)]);
}

/** Fetches those of the commits, given by full id, that the checkout does not have. */
export async function ensureCommits(origin: Origin, commits: readonly string[]): Promise<void> {
  const found = await Promise.all(commits.map((commit) => findCommit(origin.repository, commit)));
  const missing = commits.filter((_, index) => found[index] === undefined);
  if (missing.length === 0) return;
  // A depth would make a full clone shallow.
  const isShallow = (await readBoundaries(origin.repository)).size > 0;
  await fetchFromOrigin(origin, isShallow ? ['--depth=1'] : [], missing);
}

/** Fetches the files of these commits that a partial checkout lacks. The job's token is known only here. */
export async function ensureFiles(origin: Origin, commits: readonly string[]): Promise<void> {
  await completeTrees(origin.repository, commits, async (objects) => {
    const remote = await reachOrigin(origin);
    for (let start = 0; start < objects.length; start += OBJECTS_PER_FETCH) {
      await remote([...FETCH_OBJECTS, '--progress', 'origin', ...objects.slice(start, start + OBJECTS_PER_FETCH)]);
    }
  });
}

/** The commit that a branch, a tag or `HEAD` names on origin, fetched. */
export async function fetchRef(origin: Origin, name: string): Promise<string | undefined> {
  if ((await originAddress(origin.repository)) === undefined) return undefined;
  const candidates = [`refs/heads/${name}`, `refs/tags/${name}^{}`, `refs/tags/${name}`, name];
  const remote = await reachOrigin(origin);
  const listing = await remote(['ls-remote', '--', 'origin', ...candidates]);
  const ids = new Map(listing.split('\n').map((line) => [line.split('\t')[1], line.split('\t')[0]]));
  const commit = candidates.map((ref) => ids.get(ref)).find(Boolean);
  if (commit !== undefined) await ensureCommits(origin, [commit]);
  return commit;
}
