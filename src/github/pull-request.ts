import type * as z from 'zod';
import type { GitHub } from './client.ts';
import { pullRequestSchema, readPayload, sameName, type Payload } from './event.ts';
import { explainFailure } from './failures.ts';
import type { WorkflowRun } from './workflow-run.ts';

export interface PullRequest {
  number: number;
  title: string;
  body: string;
  labels: string[];
  head: { sha: string; ref: string };
  base: { sha: string; ref: string };
  fromFork: boolean;
}

/** The pull request that the event is about, as it was at the event. */
export async function findPullRequest(github: GitHub, run: WorkflowRun): Promise<PullRequest | undefined> {
  const payload = readPayload(run);
  if (payload.pull_request) return toPullRequest(github, payload.pull_request);
  try {
    if (payload.issue?.pull_request) return await readPullRequest(github, payload.issue.number);
    if (payload.workflow_run?.event?.startsWith('pull_request')) return await findByHead(github, payload.workflow_run);
    return undefined;
  } catch (error) {
    throw explainFailure(error, 'find the pull request of this event', 'pull-requests: read');
  }
}

/** A pull request as it is now. A re-run replays the old payload, with its old labels and head. */
export async function readPullRequest(github: GitHub, number: number): Promise<PullRequest> {
  const { data } = await github.api.pulls.get({ ...github.repo, pull_number: number });
  return toPullRequest(github, pullRequestSchema.parse(data));
}

/** Like `readPullRequest`, but content with what the event said when the token may not ask. */
export function refreshPullRequest(github: GitHub, pullRequest: PullRequest): Promise<PullRequest> {
  return readPullRequest(github, pullRequest.number).catch(() => pullRequest);
}

export function hasLabel({ labels }: PullRequest, label: string): boolean {
  return labels.some((name) => sameName(name, label));
}

async function findByHead(
  github: GitHub,
  { head_sha: sha, head_branch: branch, head_repository, pull_requests }: NonNullable<Payload['workflow_run']>,
): Promise<PullRequest | undefined> {
  const [owner = github.repo.owner] = head_repository?.full_name?.split('/') ?? [];
  // For a fork the event lists no pull request of its own, and may list strangers' that target the fork.
  const open = await github.api.paginate(github.api.pulls.list, {
    ...github.repo,
    head: `${owner}:${branch ?? ''}`,
    per_page: 100,
  });
  const listed = (number: number): boolean => pull_requests?.some((item) => item?.number === number) ?? false;
  const found = open.find(({ head }) => head.sha === sha) ?? open.find(({ number }) => listed(number));
  if (found === undefined) return undefined;
  const pullRequest = toPullRequest(github, pullRequestSchema.parse(found));
  return { ...pullRequest, head: { ...pullRequest.head, sha } };
}

function toPullRequest({ repo }: GitHub, data: z.infer<typeof pullRequestSchema>): PullRequest {
  const { number, title, body, labels, head, base } = data;
  return {
    number,
    title: title ?? '',
    body: body ?? '',
    labels: labels.map(({ name }) => name),
    head: { sha: head.sha, ref: head.ref },
    base: { sha: base.sha, ref: base.ref },
    // A deleted fork has no repository at all.
    fromFork: !sameName(head.repo?.full_name, `${repo.owner}/${repo.repo}`),
  };
}
