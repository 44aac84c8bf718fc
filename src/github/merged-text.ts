import { git, type Repository } from '../git/run.ts';
import type { TextLookUp } from '../mine/text.ts';
import type { Environment } from '../support/context.ts';
import { createClient } from './client.ts';
import { explainFailure } from './failures.ts';
import { findLinkedIssue } from './linked-issue.ts';

/** The host and `owner/name` of `origin`, if it looks like a repository on a GitHub server. */
export async function findOriginName(
  repository: Repository,
): Promise<{ host: string; owner: string; repo: string } | undefined> {
  const url = await git(repository, ['config', '--get', 'remote.origin.url'], { allowExit: [1] });
  const [, host, owner, repo] =
    /^(?:\w+:\/\/)?(?:[^@/]+@)?([\w.-]+)(?::\d+)?[:/]([\w.-]+)\/([\w.-]+?)(?:\.git)?\/?$/.exec(url) ?? [];
  return host && owner && repo ? { host, owner, repo } : undefined;
}

/** With a token at hand, finds the linked issue, or else the pull request, behind a merged commit. */
export async function createTextLookUp(repository: Repository, env: Environment): Promise<TextLookUp | undefined> {
  const token = env.GITHUB_TOKEN || env.GH_TOKEN;
  const origin = await findOriginName(repository);
  // The token goes to the server that the environment names, never to one that the repository's config does.
  const host = new URL(env.GITHUB_SERVER_URL || 'https://github.com').hostname;
  const [owner, repo] = origin?.host === host ? [origin.owner, origin.repo] : (env.GITHUB_REPOSITORY?.split('/') ?? []);
  if (!token || !owner || !repo) return undefined;

  const github = createClient({ token, repo: { owner, repo }, apiUrl: env.GITHUB_API_URL || 'https://api.github.com' });
  return async (commit) => {
    const { data } = await github.api.repos
      .listPullRequestsAssociatedWithCommit({ owner, repo, commit_sha: commit })
      .catch((error: unknown) => {
        throw explainFailure(error, 'find the pull request of a commit', 'pull-requests: read');
      });
    const pull = data.find(({ merged_at: mergedAt }) => mergedAt !== null);
    if (pull === undefined) return undefined;
    const text = { title: pull.title, body: pull.body ?? '' };
    return (await findLinkedIssue(github, `${text.title}\n${text.body}`)) ?? text;
  };
}
