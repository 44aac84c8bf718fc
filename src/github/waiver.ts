// A label stays on a pull request through later pushes, and GitHub does not record which commit it was given for.
import type { GateResult } from '../record/schema.ts';
import { toProblem } from '../support/errors.ts';
import type { GitHub } from './client.ts';
import { isLabelling, sameName, senderOf } from './event.ts';
import { findOwnComments } from './own-comments.ts';
import { checkWriteAccess } from './permissions.ts';
import { hasLabel, type PullRequest } from './pull-request.ts';
import type { WorkflowRun } from './workflow-run.ts';

export const DEFAULT_WAIVER_LABEL = 'patchrace-waive';

interface WaiverQuery {
  github: GitHub;
  run: WorkflowRun;
  /** With its present labels, and the head that is being judged. */
  pullRequest: PullRequest;
  label: string;
  commentKey: string;
}

/** The waiver in force for the head, or else a note on why the label does not count. */
export async function findWaiver(query: WaiverQuery): Promise<{ waiver?: GateResult['waiver']; note?: string }> {
  const { github, run, pullRequest, label } = query;
  if (!hasLabel(pullRequest, label)) return {};
  const refusal = (reason: string): { note: string } => ({ note: `The label "${label}" does not count: ${reason}` });

  const by = isLabelling(run, label) ? senderOf(run) : await findEarlierWaiver(query);
  if (by === undefined) {
    return refusal('it is not known to have been applied to this commit. Remove it and apply it again to waive.');
  }
  try {
    const access = await checkWriteAccess(github, by);
    return access.allowed ? { waiver: { label, by, commit: pullRequest.head.sha } } : refusal(`${access.reason}.`);
  } catch (error) {
    return refusal(toProblem(error).message);
  }
}

async function findEarlierWaiver(query: WaiverQuery): Promise<string | undefined> {
  // Either source may be closed to this token. The gate then stands, and the note says how to waive it again.
  const unknown = (): undefined => undefined;
  return (await recordedInComment(query).catch(unknown)) ?? (await shownByRuns(query).catch(unknown));
}

/** The run that saw the label being applied left that in its stamp. */
async function recordedInComment({ github, pullRequest, commentKey }: WaiverQuery): Promise<string | undefined> {
  const comments = await findOwnComments({ github, number: pullRequest.number, key: commentKey });
  return comments
    .flatMap(({ entries }) => entries)
    .find(({ kind, stamp }) => kind === 'gate' && stamp.commit === pullRequest.head.sha)?.stamp.waivedBy;
}

/**
 * For when no comment could be written, as on a fork. GitHub dates the label and each workflow run itself, so the head
 * was this commit at the labelling if the runs just before and just after it are both of this commit.
 */
async function shownByRuns({ github: { api, repo }, pullRequest, label }: WaiverQuery): Promise<string | undefined> {
  const events = await api.paginate(api.issues.listEvents, {
    ...repo,
    issue_number: pullRequest.number,
    per_page: 100,
  });
  const labelling = events.findLast(
    (event) => event.event === 'labeled' && 'label' in event && sameName(event.label.name, label),
  );
  if (labelling === undefined) return undefined;
  const { data } = await api.actions.listWorkflowRunsForRepo({ ...repo, branch: pullRequest.head.ref, per_page: 100 });
  const runs = data.workflow_runs
    .filter(({ event }) => event.startsWith('pull_request'))
    .toSorted((left, right) => left.id - right.id);
  const isEarlier = (run: { created_at: string }): boolean =>
    Date.parse(run.created_at) < Date.parse(labelling.created_at);
  const around = [runs.findLast(isEarlier), runs.find((run) => !isEarlier(run))];
  return around.every((run) => run?.head_sha === pullRequest.head.sha) ? labelling.actor.login : undefined;
}
