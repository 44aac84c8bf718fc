import type { Links } from '../report/markdown/links.ts';

/** What the runner tells a step about the run that it is part of. */
export interface WorkflowRun {
  eventName: string;
  payload: unknown;
  /** The commit that the event is about. On `pull_request` that is the test merge, not the head. */
  sha: string;
  /** Who caused the event. A re-run does not change it. */
  actor: string;
  repo: { owner: string; repo: string };
  id: number;
  attempt: number;
  serverUrl: string;
  apiUrl: string;
  graphqlUrl?: string;
}

export function linksOf({ serverUrl, repo, id }: WorkflowRun): Required<Links> {
  const repository = `${serverUrl}/${repo.owner}/${repo.repo}`;
  return { repository, run: `${repository}/actions/runs/${id}` };
}
