// What every mode that spends money does first.
import { delimiter, join } from 'node:path';
import { installAgents } from '../agents/install.ts';
import { isLabelling, readPayload, senderOf } from '../github/event.ts';
import { checkWriteAccess } from '../github/permissions.ts';
import { hasLabel, refreshPullRequest } from '../github/pull-request.ts';
import type { SectionKind } from '../report/markdown/section.ts';
import type { AgentEntry } from '../settings/schema.ts';
import type { JobContext } from '../support/context.ts';
import { announce } from './comment.ts';
import { isBarredFork, OPT_IN } from './forks.ts';
import { warn, type Step } from './step.ts';

/** Only those who can write cause these. Anyone can cause the others, such as a comment. */
const WRITERS_EVENTS = ['push', 'merge_group', 'workflow_dispatch', 'repository_dispatch', 'schedule', 'release'];
const PUSHES_TO_PULL_REQUEST = ['opened', 'synchronize', 'reopened'];

/** Whether this event may start agents. If not, the log and the summary say why. If so, the step owes a result. */
export async function mayStartAgents(step: Step, kind: SectionKind): Promise<boolean> {
  const { label } = step.inputs;
  if (label !== undefined && !(await wasJustApplied(step, label))) {
    const remark = `No ${kind} was started: one starts when the label "${label}" is applied.`;
    step.log.info(remark);
    step.remarks.push(remark);
    return false;
  }
  const refusal = await findRefusal(step);
  if (refusal === undefined) step.owed.add(kind);
  else warn(step, `No ${kind} was started: ${refusal}`);
  return refusal === undefined;
}

async function wasJustApplied({ run, github, pullRequest }: Step, label: string): Promise<boolean> {
  if (!isLabelling(run, label)) return false;
  return pullRequest === undefined || hasLabel(await refreshPullRequest(github, pullRequest), label);
}

async function findRefusal(step: Step): Promise<string | undefined> {
  const { run, github } = step;
  if (isBarredFork(step)) return `this pull request is from a fork, and its code would run beside secrets. ${OPT_IN}`;
  const isPush =
    run.eventName.startsWith('pull_request') && PUSHES_TO_PULL_REQUEST.includes(readPayload(run).action ?? '');
  if (isPush || WRITERS_EVENTS.includes(run.eventName)) return undefined;
  const access = await checkWriteAccess(github, senderOf(run));
  return access.allowed ? undefined : `${access.reason}.`;
}

/** Checks the token, announces the run and installs what is missing. Resolves to the context for the job. */
export async function prepareAgents(step: Step, kind: SectionKind, entries: AgentEntry[]): Promise<JobContext> {
  const { context, inputs, temp } = step;
  await announce(step, kind);
  if (!inputs.installAgents) return context;
  const folder = await installAgents({ ...context, entries, directory: join(temp, 'agents') });
  if (folder === undefined) return context;
  return { ...context, env: { ...context.env, PATH: [folder, context.env.PATH].filter(Boolean).join(delimiter) } };
}
