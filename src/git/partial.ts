// A partial clone holds only the files that were checked out, and fetches the rest from origin on demand.
import { git, type Repository } from './run.ts';

/** A tree that has just been fetched shows what is missing below it. */
const MOST_ROUNDS = 3;

/** Has `fetch` bring the objects that these commits' trees lack. Resolves to whether they are whole. */
export async function completeTrees(
  repository: Repository,
  commits: readonly string[],
  fetch: (objects: string[]) => Promise<unknown>,
): Promise<boolean> {
  const args = ['config', '--get-regexp', String.raw`^(remote\..*\.promisor|extensions\.partialclone)$`];
  if ((await git(repository, args, { allowExit: [1] })) === '') return true;
  for (let round = 0; ; round++) {
    const listing = await git(repository, ['rev-list', '--objects', '--no-walk', '--missing=print', ...commits, '--']);
    const missing = listing.split('\n').flatMap((line) => (line.startsWith('?') ? line.slice(1) : []));
    if (missing.length === 0 || round === MOST_ROUNDS) return missing.length === 0;
    await fetch(missing);
  }
}

/** The flags with which git itself fetches a missing object. No ref moves. */
export const FETCH_OBJECTS = [
  ...['-c', 'fetch.negotiationAlgorithm=noop', 'fetch'],
  ...['--no-tags', '--no-write-fetch-head', '--recurse-submodules=no', '--filter=blob:none'],
];

/** Fetches as the user's own git would, with their credentials. A failure shows in what is still missing. */
export async function fetchAsUser(repository: Repository, objects: string[]): Promise<void> {
  const promisors = await git(repository, ['config', '--name-only', '--get-regexp', String.raw`\.promisor$`], {
    allowExit: [1],
  });
  const remote = /^remote\.(.+)\.promisor$/m.exec(promisors)?.[1] ?? 'origin';
  const { env } = repository;
  const own = Object.entries(env).filter(
    ([name]) => !name.startsWith('GIT_') || /^GIT_(SSH|SSL|PROXY|HTTP)/.test(name),
  );
  const config = ['XDG_CONFIG_HOME', 'GIT_CONFIG_GLOBAL', 'GIT_CONFIG_NOSYSTEM'].map(
    (name) => [name, env[name]] as const,
  );
  await git({ ...repository, gitEnv: undefined }, [...FETCH_OBJECTS, '--stdin', '--', remote], {
    input: `${objects.join('\n')}\n`,
    env: Object.fromEntries([...own, ...config]),
    allowExit: [1, 128],
  });
}
