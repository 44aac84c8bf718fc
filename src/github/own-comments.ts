import type { GitHub } from './client.ts';
import { hasKey, parseComment } from './comment-body.ts';
import type { Entry } from './comment-entries.ts';
import { sameName } from './event.ts';
import { statusOf } from './failures.ts';

/** Where the sticky comment of one key on one pull request lives. */
export interface Thread {
  github: GitHub;
  number: number;
  key: string;
}

export interface OwnComment {
  id: number;
  text: string;
  entries: Entry[];
}

const logins = new WeakMap<GitHub, Promise<string>>();

/** Oldest first. Anyone can post the marker, and every workflow shares the author, so both have to match. */
export async function findOwnComments({ github, number, key }: Thread): Promise<OwnComment[]> {
  const login = logins.get(github) ?? readLogin(github);
  logins.set(github, login);
  const author = await login;
  const { api, repo } = github;
  const comments = await api.paginate(api.issues.listComments, { ...repo, issue_number: number, per_page: 100 });
  return comments
    .filter(({ user }) => sameName(user?.login, author) || sameName(user?.login, `${author}[bot]`))
    .filter(({ body = '' }) => hasKey(body, key))
    .map(({ id, body = '' }) => ({ id, text: body, entries: parseComment(body) }))
    .sort((left, right) => left.id - right.id);
}

/** `GET /user` is closed to the tokens of workflows and apps, and GraphQL's `viewer` is not. */
async function readLogin({ api, graphqlUrl }: GitHub): Promise<string> {
  try {
    // The client derives the address from the REST one unless it is given a base of its own.
    const baseUrl = graphqlUrl?.replace(/\/graphql\/?$/, '');
    const query = 'query { viewer { login } }';
    const { viewer } = await api.graphql<{ viewer: { login: string } }>(query, baseUrl ? { baseUrl } : {});
    return viewer.login;
  } catch (error) {
    if (statusOf(error) === 401) throw error;
    return 'github-actions[bot]';
  }
}
