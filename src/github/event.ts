import * as z from 'zod';
import { PatchraceError } from '../support/errors.ts';
import type { WorkflowRun } from './workflow-run.ts';

// Forty digits, or sixty-four in a SHA-256 repository. Nothing else from an event reaches git as a revision.
const commit = z.string().regex(/^[\da-f]{40}([\da-f]{24})?$/);
const repository = z.object({ full_name: z.string().optional() }).nullish();
const side = z.object({ sha: commit, ref: z.string().default(''), repo: repository });

export const pullRequestSchema = z.object({
  number: z.number(),
  title: z.string().nullish(),
  body: z.string().nullish(),
  labels: z.array(z.object({ name: z.string() })).default([]),
  head: side,
  base: side,
});

const payloadSchema = z
  .object({
    action: z.string().nullable(),
    label: z.object({ name: z.string() }),
    sender: z.object({ login: z.string() }),
    repository: z.object({ default_branch: z.string().optional() }),
    pull_request: pullRequestSchema,
    issue: z.object({ number: z.number(), pull_request: z.object({}).optional() }),
    merge_group: z.object({ base_sha: commit, head_sha: commit, head_ref: z.string().optional() }),
    workflow_run: z.object({
      event: z.string().optional(),
      head_sha: commit,
      head_branch: z.string().nullish(),
      head_repository: repository,
      pull_requests: z.array(z.object({ number: z.number() }).nullable()).nullish(),
    }),
    ref: z.string().nullable(),
    before: commit,
    after: commit,
    forced: z.boolean(),
  })
  .partial();

/** The parts of an event's payload that patchrace uses. Which of them are there depends on the event. */
export type Payload = z.infer<typeof payloadSchema>;

export function readPayload({ eventName, payload }: WorkflowRun): Payload {
  const { data, error } = payloadSchema.safeParse(payload);
  if (data !== undefined) return data;
  throw new PatchraceError(
    `The ${eventName} event has an unexpected \`${error.issues[0]?.path.join('.') ?? ''}\`.`,
    'Run this step on pull_request, merge_group, push or workflow_dispatch.',
  );
}

export function senderOf(run: WorkflowRun): string {
  return readPayload(run).sender?.login ?? run.actor;
}

/** GitHub compares the names of labels, users and repositories without regard to case. */
export function sameName(left: string | undefined, right: string): boolean {
  return left?.toLowerCase() === right.toLowerCase();
}

/** Whether this very event is the applying of the label. */
export function isLabelling(run: WorkflowRun, label: string): boolean {
  const payload = readPayload(run);
  return payload.action === 'labeled' && sameName(payload.label?.name, label);
}
