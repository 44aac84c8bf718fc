import { readPayload } from '../github/event.ts';
import { readPullRequest, refreshPullRequest, type PullRequest } from '../github/pull-request.ts';
import { DEFAULT_WAIVER_LABEL, findWaiver } from '../github/waiver.ts';
import type { Settings } from '../settings/schema.ts';
import type { Step } from './step.ts';

/** The waiver that the gate is to honour. It is also put in the step's stamp, where later runs on this commit find it. */
export async function readWaiver(step: Step, settings: Settings): ReturnType<typeof findWaiver> {
  const pullRequest = await findLabelled(step);
  if (pullRequest === undefined) return {};
  const label = settings.waiver_label ?? DEFAULT_WAIVER_LABEL;
  const found = await findWaiver({ ...step, pullRequest, label, commentKey: step.inputs.commentKey });
  step.stamp.waivedBy = found.waiver?.by;
  return found;
}

async function findLabelled({ github, run, pullRequest }: Step): Promise<PullRequest | undefined> {
  if (pullRequest !== undefined)
    return { ...pullRequest, labels: (await refreshPullRequest(github, pullRequest)).labels };
  // A merge queue judges each pull request again, and a push takes it out of the queue, so its head is the one queued.
  const queued = /\/pr-(\d+)-[\da-f]+$/.exec(readPayload(run).merge_group?.head_ref ?? '');
  return queued === null ? undefined : readPullRequest(github, Number(queued[1])).catch(() => undefined);
}
