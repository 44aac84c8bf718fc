import { findCommit } from '../git/change.ts';
import { RemoteError } from '../history/branch-remote.ts';
import { readPayload, type Payload } from './event.ts';
import { ensureCommits, fetchRef, type Origin } from './origin.ts';
import type { PullRequest } from './pull-request.ts';
import { range, singleCommit, tryRange, type LocatedChange } from './ranges.ts';
import { readParents } from '../git/shallow.ts';
import type { WorkflowRun } from './workflow-run.ts';

/** Stands for the commit before a branch was made, and after it was deleted. */
const NO_COMMIT = /^0+$/;

/** The change that the event is about. Every event has one, so that the gate always has something to judge. */
export async function findEventChange(
  origin: Origin,
  run: WorkflowRun,
  pullRequest: PullRequest | undefined,
): Promise<LocatedChange> {
  if (pullRequest !== undefined) return ofPullRequest(origin, run, pullRequest);
  const payload = readPayload(run);
  if (payload.merge_group) return range(origin, payload.merge_group.base_sha, payload.merge_group.head_sha);
  return run.eventName === 'push' ? ofPush(origin, run, payload) : ofBranch(origin, run, payload);
}

async function ofPullRequest(origin: Origin, run: WorkflowRun, pullRequest: PullRequest): Promise<LocatedChange> {
  const { number, title, body, head, base } = pullRequest;
  const checkedOut = await findCommit(origin.repository, run.sha);
  const parents = checkedOut === undefined ? [] : await readParents(origin.repository, checkedOut);
  // The payload's base can lag behind the branch. The test merge was made from the branch itself.
  const baseTip = (parents[1] === head.sha ? parents[0] : undefined) ?? base.sha;
  const { change, settingsCommit } = await range(origin, baseTip, head.sha);
  return { change: { ...change, title, body, pullRequest: number, baseTip, baseBranch: base.ref }, settingsCommit };
}

async function ofPush(origin: Origin, run: WorkflowRun, payload: Payload): Promise<LocatedChange> {
  const { before = '0', after = '', forced = false, ref, repository } = payload;
  // For a tag, `after` can be the tag's own object.
  const head = run.sha;
  if (NO_COMMIT.test(after)) return range(origin, head, head);

  const onDefaultBranch = ref === `refs/heads/${repository?.default_branch ?? ''}`;
  // After a rebase, the old tip's merge base lies before all that the branch has just taken in from others.
  const followsOldTip = !NO_COMMIT.test(before) && (onDefaultBranch || !forced);
  if (followsOldTip && (await isStillThere(origin, before))) {
    const pushed = await tryRange(origin, before, head);
    if (pushed !== undefined) return pushed;
  }
  const defaultTip = onDefaultBranch ? undefined : await findDefaultTip(origin, payload);
  return (defaultTip && (await tryRange(origin, defaultTip, head))) || singleCommit(origin, head);
}

/** A run by hand or on a schedule: the branch against the default branch, or on that branch its last commit. */
async function ofBranch(origin: Origin, { sha }: WorkflowRun, payload: Payload): Promise<LocatedChange> {
  const defaultTip = await findDefaultTip(origin, payload);
  const ahead = defaultTip === undefined ? undefined : await tryRange(origin, defaultTip, sha);
  if (ahead !== undefined && ahead.change.base !== sha) return ahead;
  // What is on the default branch has been accepted, so its settings are the repository's.
  return { ...(await singleCommit(origin, sha)), settingsCommit: sha };
}

async function findDefaultTip(origin: Origin, { repository }: Payload): Promise<string | undefined> {
  const name = repository?.default_branch ?? 'HEAD';
  const known =
    (await findCommit(origin.repository, `refs/remotes/origin/${name}`)) ??
    (await findCommit(origin.repository, `refs/heads/${name}`));
  return known ?? fetchRef(origin, name);
}

/** The commit that a force push replaced may be gone from origin. */
async function isStillThere(origin: Origin, commit: string): Promise<boolean> {
  try {
    await ensureCommits(origin, [commit]);
    return true;
  } catch (error) {
    if (error instanceof RemoteError && /not our ref|unadvertised object|couldn't find/.test(error.message))
      return false;
    throw error;
  }
}
