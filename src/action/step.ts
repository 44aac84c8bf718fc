import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { context as runner } from '@actions/github';
import { defaults as runnerDefaults } from '@actions/github/lib/utils';
import { createClient, type GitHub } from '../github/client.ts';
import type { Stamp } from '../github/comment-entries.ts';
import type { Origin } from '../github/origin.ts';
import { findPullRequest, type PullRequest } from '../github/pull-request.ts';
import type { WorkflowRun } from '../github/workflow-run.ts';
import { createScrubber } from '../process/secrets.ts';
import type { SectionKind } from '../report/markdown/section.ts';
import type { JobContext } from '../support/context.ts';
import { readEnvironment } from './environment.ts';
import { readInputs, type Inputs } from './inputs.ts';
import type { Log } from './log.ts';

/** One step of a workflow: all that a mode knows of its surroundings. */
export interface Step {
  inputs: Inputs;
  run: WorkflowRun;
  github: GitHub;
  /** From the event, never from a record or a file. */
  pullRequest?: PullRequest;
  /** For the library's jobs. */
  context: JobContext;
  /** For git's requests to origin. */
  auth: Origin['auth'];
  /** A folder of this step's own, outside the checkout, that lasts as long as the job. */
  temp: string;
  log: Log;
  scrub: (text: string) => string;
  /** Marks what this step writes in the comment. */
  stamp: Omit<Stamp, 'commit'>;
  /** The sections that this step has begun and not yet published. If it throws, each says why it has no result. */
  owed: Set<SectionKind>;
  /** Whether the outputs of a result have been set. */
  hasVerdict: boolean;
  /** Plain sentences for the end of the step summary. */
  remarks: string[];
}

export async function openStep(log: Log, signal: AbortSignal): Promise<Step> {
  const startedAt = Date.now();
  const inputs = readInputs();
  const run = readWorkflowRun();
  const github = createClient({
    ...run,
    token: inputs.token,
    fetch: runnerDefaults.request?.fetch as typeof fetch,
    onRateLimit: (seconds) => log.info(`GitHub's rate limit is reached. Waiting ${seconds} s.`),
  });
  const temp = await mkdtemp(join(process.env.RUNNER_TEMP || tmpdir(), 'patchrace-step-'));
  const env = {
    ...readEnvironment(),
    // The default store is in the checkout, where a pull request could commit a history of its own making.
    PATCHRACE_HOME: process.env.PATCHRACE_HOME || join(temp, 'store'),
    PATCHRACE_SIGNING_KEY: inputs.signingKey ?? process.env.PATCHRACE_SIGNING_KEY,
  };
  return {
    inputs,
    run,
    github,
    pullRequest: await findPullRequest(github, run),
    context: { cwd: inputs.checkout, env, signal, onProgress: log.onProgress },
    auth: inputs.token === '' ? undefined : { url: run.serverUrl, token: inputs.token },
    temp,
    log,
    scrub: createScrubber(env, { values: [inputs.token] }),
    stamp: { runId: run.id, attempt: run.attempt, startedAt },
    owed: new Set(),
    hasVerdict: false,
    remarks: [],
  };
}

/** Tells the log and the step summary of something that went wrong or was left undone, without failing the step. */
export function warn({ log, remarks }: Step, text: string): void {
  log.annotate('warning', text);
  remarks.push(text);
}

function readWorkflowRun(): WorkflowRun {
  const { eventName, payload, sha, actor, repo, runId, runAttempt, serverUrl, apiUrl } = runner;
  return {
    eventName,
    payload,
    sha,
    actor,
    repo,
    id: runId || 0,
    attempt: runAttempt || 1,
    serverUrl: serverUrl.replace(/\/$/, ''),
    apiUrl,
    // The context falls back to github.com here, and an Enterprise token must not be sent there.
    graphqlUrl: process.env.GITHUB_GRAPHQL_URL || undefined,
  };
}
