import { createHash } from 'node:crypto';
import { UNKNOWN_COST } from '../agents/cost.ts';
import { runAgent } from '../agents/run.ts';
import type { AgentRun, AgentSetup } from '../agents/types.ts';
import { judgePatch } from '../judge/judge-patch.ts';
import { withoutEvidence, type Judgement } from '../judge/verdict/judgement.ts';
import type { Attempt } from '../record/schema.ts';
import { PULL_REQUEST_ENTRY } from '../record/vocabulary.ts';
import { toProblem, type Problem } from '../support/errors.ts';
import { listSome, oneLine, truncate } from '../support/text.ts';
import type { PreparedTask } from '../task/prepared.ts';
import { withAgentWorktree, type Work } from '../workspace/agent-worktree.ts';
import { onBranch } from '../workspace/start.ts';
import type { Ledger } from './ledger.ts';
import { scrubbedPatch } from './patch-file.ts';

const MOST_LEFT_OUT = 100;

export type AttemptId = Pick<Attempt, 'task' | 'agent' | 'trial'>;

/** An attempt with the tree that its patch gives. */
export interface Entry {
  attempt: Attempt;
  tree?: string;
}

interface AttemptRequest {
  task: PreparedTask;
  setup: AgentSetup;
  id: AttemptId;
  ledger: Ledger;
  /** Stops the agent. Its reason says why. */
  signal: AbortSignal;
  /** The task's, or less if the time limit demands it. */
  timeoutSeconds: number;
  /** Called when the agent has ended and only judging is left. */
  onAgentDone: () => void;
}

/** A file name for an attempt. Names are free text, so the digest is what keeps it unique. */
export function attemptKey({ task, agent, trial }: AttemptId): string {
  const slug =
    agent
      .toLowerCase()
      .replace(/[^a-z\d]+/g, '-')
      .replace(/^-|-$/g, '')
      .slice(0, 40) || 'agent';
  return `${slug}-${trial}-${createHash('sha256')
    .update(JSON.stringify([task, agent]))
    .digest('hex')
    .slice(0, 10)}`;
}

/** An attempt for which no agent ran. */
export function unstarted(id: AttemptId, judgement: Judgement, error?: Problem): Attempt {
  return {
    ...id,
    ...judgement,
    error,
    rank: null,
    score: null,
    patchFile: null,
    seconds: 0,
    exitCode: null,
    timedOut: false,
    cost: UNKNOWN_COST,
  };
}

export function failedToStart(id: AttemptId, problem: Problem): Attempt {
  return unstarted(id, withoutEvidence('error', problem.message), problem);
}

/** Runs one agent in a worktree of its own, saves what it made, and judges it. */
export async function makeAttempt(request: AttemptRequest): Promise<Entry> {
  const { task, id, ledger, signal } = request;
  let attempt = unstarted(id, withoutEvidence('stopped'));
  try {
    const { run, tree, leftOut } = await work(request, (paidFor) => (attempt = { ...attempt, ...paidFor }));
    attempt = { ...attempt, ...(await savePatch(task, tree, id, ledger)) };
    if (leftOut.length > 0)
      attempt = {
        ...attempt,
        leftOut: leftOut.slice(0, MOST_LEFT_OUT),
        reasons: [...attempt.reasons, `Left out of its patch: ${listSome(leftOut)}.`],
      };
    request.onAgentDone();
    const { judgement, error } = await judgeRun(task, run, tree, signal);
    return {
      tree,
      attempt: {
        ...attempt,
        ...judgement,
        reasons: [...judgement.reasons, ...describeEnding(run), ...attempt.reasons],
        error,
      },
    };
  } catch (error) {
    if (signal.aborted) return { attempt: { ...attempt, reasons: [stopReason(signal)] } };
    const problem = toProblem(error);
    return { attempt: { ...attempt, outcome: 'error', reasons: [problem.message], error: problem } };
  }
}

/** The real solution of a replay, judged like any other patch. */
export async function judgeReference(task: PreparedTask, tree: string, ledger: Ledger): Promise<Entry> {
  const id = { task: task.summary.name, agent: PULL_REQUEST_ENTRY, trial: 1 };
  const { patchFile } = await savePatch(task, tree, id, ledger);
  return { tree, attempt: { ...unstarted(id, await judgePatch(task.baseline, tree, { bugsOnly: false })), patchFile } };
}

export function stopReason(signal: AbortSignal): string {
  return typeof signal.reason === 'string' ? signal.reason : 'The run was cancelled.';
}

function work(
  { task, setup, id, ledger, signal, timeoutSeconds }: AttemptRequest,
  keep: (paidFor: Partial<Attempt>) => void,
): Promise<Work & { run: AgentRun }> {
  const { workspace } = task.baseline.tester;
  const { arena, settings } = workspace;
  const view = { trustedCommit: task.trustedCommit, contextFiles: setup.contextFiles };
  return withAgentWorktree(workspace, view, async (worktree) => {
    signal.throwIfAborted();
    const run = await runAgent({
      setup,
      prompt: task.prompt,
      directory: worktree.directory,
      toolchain: worktree.toolchain,
      access: 'write',
      restrictNetwork: task.summary.mode === 'replay',
      env: arena.context.env,
      isolation: arena.isolation,
      settings,
      timeoutSeconds,
      budgetUsd: ledger.budget.remainingUsd(),
      signal,
    });
    const { seconds, exitCode, timedOut, cost, tokens, model } = run;
    ledger.budget.charge(setup.name, cost);
    arena.clock.spend('agents', seconds);
    if (timedOut && timeoutSeconds < task.timeoutSeconds) arena.clock.drop('agent-time');
    keep({
      seconds,
      exitCode,
      timedOut,
      cost,
      tokens,
      model,
      answer: truncate(ledger.scrub(run.answer).trim(), 2000) || undefined,
    });
    const transcriptFile = `transcripts/${attemptKey(id)}.log`;
    await ledger.folder.write(transcriptFile, ledger.scrub(run.transcript));
    keep({ transcriptFile });
    return { run, ...(await worktree.collect()) };
  });
}

async function savePatch(
  task: PreparedTask,
  tree: string,
  id: AttemptId,
  { folder, scrub }: Ledger,
): Promise<Pick<Attempt, 'patchFile' | 'reasons'>> {
  const { store, start } = task.baseline.tester.workspace;
  const { patch, heldSecret } = await scrubbedPatch(
    store,
    start.branch.tree,
    (await onBranch(store, start, tree)).tree,
    scrub,
  );
  const patchFile = `patches/${attemptKey(id)}.patch`;
  await folder.write(patchFile, patch);
  return { patchFile, reasons: heldSecret ? ['The patch held a secret, which is replaced in the saved copy.'] : [] };
}

/** A fault that is not the agent's doing is never its loss and never a pass, but a patch shown to solve the task stands. */
async function judgeRun(
  task: PreparedTask,
  run: AgentRun,
  tree: string,
  signal: AbortSignal,
): Promise<{ judgement: Judgement; error?: Problem }> {
  if (run.aborted) return { judgement: withoutEvidence('stopped', stopReason(signal)) };
  const judgement = await judgePatch(task.baseline, tree, { bugsOnly: task.summary.mode === 'fix' });
  if (judgement.outcome === 'solved') return { judgement };
  if (run.overBudget) return { judgement: { ...judgement, outcome: 'stopped', reasons: ['It reached the budget.'] } };

  const crashed = judgement.outcome === 'no-change' && run.exitCode !== 0 && !run.timedOut;
  const error = run.problem ?? (crashed ? describeCrash(run) : undefined);
  return error === undefined
    ? { judgement }
    : { judgement: { ...judgement, outcome: 'error', reasons: [error.message] }, error };
}

function describeCrash({ exitCode, transcript }: AgentRun): Problem {
  const lastWords = oneLine(transcript.trim().split('\n').at(-1) ?? '');
  return {
    message: `It ${exitCode === null ? 'was killed' : `exited with ${exitCode}`} and left no patch${lastWords ? `: ${truncate(lastWords, 200)}` : '.'}`,
    remedy: 'Read its transcript beside the record, and try its command by hand.',
  };
}

function describeEnding({ timedOut, aborted, seconds }: AgentRun): string[] {
  return timedOut && !aborted
    ? [`It timed out after ${Math.round(seconds)} s, and what it had written by then was judged.`]
    : [];
}
