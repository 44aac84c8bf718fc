// Offers a race's winning patch as a pull request against the branch that was raced.
import { git, gitFields, type Repository } from '../git/run.ts';
import { createScratch, removeFolder } from '../process/scratch.ts';
import type { Attempt, SavedRun } from '../record/schema.ts';
import { winningAttempt } from '../record/standings.ts';
import { readRunFile } from '../record/store.ts';
import { paragraphs } from '../report/markdown/blocks.ts';
import { testLists } from '../report/markdown/evidence.ts';
import { runLink, shortCommit } from '../report/markdown/links.ts';
import { inline } from '../report/markdown/text.ts';
import { PatchraceError } from '../support/errors.ts';
import { SEND_ONCE, type GitHub } from './client.ts';
import { commitPatch } from './commit-patch.ts';
import { explainFailure, retryFromTheStart } from './failures.ts';
import { reachOrigin, type Origin } from './origin.ts';
import { refreshPullRequest, type PullRequest } from './pull-request.ts';
import { linksOf, type WorkflowRun } from './workflow-run.ts';

interface Offer {
  github: GitHub;
  run: WorkflowRun;
  origin: Origin;
  pullRequest: PullRequest;
  saved: SavedRun;
  scrub: (text: string) => string;
}

/** The new pull request's address, or the reason why this winner is not offered. Undefined if nobody won. */
export async function offerWinningPatch(offer: Offer): Promise<{ url: string } | { refusal: string } | undefined> {
  const { github, run, pullRequest, saved } = offer;
  const winner = winningAttempt(saved.record);
  if (!winner?.patchFile) return undefined;
  const reason = await reasonToRefuse(offer, winner);
  if (reason !== undefined) return { refusal: `No pull request was opened, because ${reason}.` };

  // Named after the run and not the agent, whose name is free text.
  const branch = `patchrace/pr-${pullRequest.number}-${run.id}-${run.attempt}-${saved.record.id.slice(-6).replace(/\W/g, '')}`;
  const title = `Apply the winning patch for #${pullRequest.number}`;
  await pushPatch(offer, await readRunFile(saved, winner.patchFile), branch, title);
  const body = paragraphs(
    `${inline(winner.agent, 80)} solved the race on #${pullRequest.number}, at ${shortCommit(pullRequest.head.sha)}. ` +
      'An agent wrote this patch, so review it before you merge it.',
    testLists(winner.tests, 20),
    runLink(linksOf(run)),
  );
  return { url: await openOnce(github, { head: branch, base: pullRequest.head.ref, title, body: offer.scrub(body) }) };
}

async function reasonToRefuse({ github, pullRequest, saved }: Offer, winner: Attempt): Promise<string | undefined> {
  if (winner.outcome !== 'solved') return 'the win is unproven';
  if (pullRequest.fromFork) return 'the raced branch is in a fork';
  if (saved.record.tasks?.[0]?.startCommit !== pullRequest.head.sha) {
    return "the patch is not built on this pull request's head; a replay's patch is an alternative to it";
  }
  const { head } = await refreshPullRequest(github, pullRequest);
  return head.sha === pullRequest.head.sha ? undefined : 'the branch has changed since the race began';
}

/** Works in a repository of its own, so that the checkout gains no object and no ref. */
async function pushPatch(
  { origin, pullRequest }: Offer,
  patch: Buffer,
  branch: string,
  message: string,
): Promise<void> {
  const parent = pullRequest.head.sha;
  const workplace: Repository = { ...origin.repository, directory: await createScratch(origin.repository.env) };
  try {
    const format = await git(origin.repository, ['rev-parse', '--show-object-format']);
    await git(workplace, ['init', '--quiet', '--bare', `--object-format=${format}`]);
    const remote = await reachOrigin(origin, workplace);
    await remote(['fetch', '--progress', '--no-tags', '--depth=1', 'origin', parent]);
    const commit = await commitPatch(workplace, { parent, patch, message });
    if (commit === undefined) {
      throw new PatchraceError('The winning patch does not apply to the raced commit.', 'Race again.');
    }
    const paths = await gitFields(workplace, ['diff-tree', '-r', '-z', '--name-only', parent, commit]);
    // Pushed with a personal token, these would run with the repository's secrets before anyone had read them.
    if (paths.some((path) => /^\.github\/(workflows|actions)(\/|$)/i.test(path))) {
      throw new PatchraceError(
        'The winning patch changes a workflow, and is not pushed.',
        'Read it and apply it by hand.',
      );
    }
    await remote(['push', '--progress', 'origin', `${commit}:refs/heads/${branch}`]);
  } finally {
    await removeFolder(workplace.directory);
  }
}

async function openOnce(
  { api, repo }: GitHub,
  fields: Record<'head' | 'base' | 'title' | 'body', string>,
): Promise<string> {
  try {
    return await retryFromTheStart(async () => {
      const { data: open } = await api.pulls.list({ ...repo, head: `${repo.owner}:${fields.head}` });
      const earlier = open.find(({ head }) => head.ref === fields.head);
      return (earlier ?? (await api.pulls.create({ ...repo, ...fields, request: SEND_ONCE })).data).html_url;
    });
  } catch (error) {
    const { message, remedy } = explainFailure(error, 'open a pull request', 'pull-requests: write').problem;
    throw new PatchraceError(
      `${message} The patch is on the branch ${fields.head}.`,
      `${remedy} The repository's settings must also allow GitHub Actions to create pull requests.`,
    );
  }
}
