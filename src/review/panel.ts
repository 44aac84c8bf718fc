// The reviewers at work: each question is one read-only session in a worktree of its own.
import pLimit from 'p-limit';
import { runAgent } from '../agents/run.ts';
import type { AgentRun, AgentSetup } from '../agents/types.ts';
import { attemptKey } from '../race/attempt.ts';
import type { Ledger } from '../race/ledger.ts';
import type { Cost } from '../record/schema.ts';
import { toProblem } from '../support/errors.ts';
import { oneLine, truncate } from '../support/text.ts';
import { withAgentWorktree } from '../workspace/agent-worktree.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { readAnswer, type AttachedTest, type Check, type Claim } from './answer.ts';
import { insideTree, placeClaims, type LineSource, type PlacedClaim } from './places.ts';
import { secondPrompt } from './prompt.ts';

export const CANCELLED = 'The run was cancelled.';

export interface Question {
  setup: AgentSetup;
  /** Such as the lane. Unique for one agent, since it names the session in progress reports and on disk. */
  topic: string;
  prompt: string;
}

export interface Reply {
  claims: PlacedClaim[];
  checks: Check[];
  /** Why the session did not do its job. What it said before that still counts. */
  fault?: string;
}

export interface Panel {
  /** Whatever the agent does, this resolves. */
  ask: (question: Question) => Promise<Reply>;
  /** Every session that has ended. */
  sessions: { agent: string; seconds: number; cost: Cost }[];
  /** How many distinct findings had no place that exists. */
  countDropped: () => number;
}

interface PanelOptions {
  workspace: Workspace;
  ledger: Ledger;
  readLines: LineSource;
  /** The base, whose agent settings and instructions stand in for those of the change. */
  trustedCommit?: string;
  timeoutSeconds: number;
  concurrency: number;
}

export function createPanel(options: PanelOptions): Panel {
  const { ledger, readLines } = options;
  const { signal, onProgress } = options.workspace.arena.context;
  const takeSeat = pLimit(options.concurrency);
  const sessions: Panel['sessions'] = [];
  const invented = new Set<string>();
  let malformed = 0;

  const converse = async (question: Question, show: (state: string) => void, round = 1): Promise<Reply> => {
    if (signal?.aborted) return failed(CANCELLED);
    if (ledger.budget.isSpent()) return failed('The budget was spent before its turn.');
    show(round === 1 ? 'reviewing' : 'asked again');
    const { run, directory } = await runSession(options, question);
    sessions.push({ agent: question.setup.name, seconds: run.seconds, cost: run.cost });
    ledger.budget.charge(question.setup.name, run.cost);
    await keepSession(ledger, question, round, run);

    const fault = describeFault(run, ledger);
    const answer = readAnswer(run.answer, ledger.scrub);
    if (answer === undefined) {
      if (fault !== undefined || round > 1) return failed(fault ?? 'Its answer could not be read, twice.');
      return converse({ ...question, prompt: secondPrompt(question.prompt, ledger.scrub(run.answer)) }, show, 2);
    }
    const claims = await placeClaims(withTestPaths(answer.claims, directory), readLines, directory);
    for (const { path, line, message } of claims.invented) invented.add(JSON.stringify([path, line, message]));
    malformed += answer.malformed;
    return { claims: claims.placed, checks: withTestPaths(answer.checks, directory), fault };
  };

  const ask = async (question: Question): Promise<Reply> => {
    const label = `${question.setup.name} (${question.topic})`;
    const show = (state: string, done = false): void => onProgress?.({ type: 'activity', label, state, done });
    const reply = await converse(question, show).catch((error: unknown) => {
      const { message, remedy } = toProblem(error);
      return failed(signal?.aborted ? CANCELLED : ledger.scrub(`${message} ${remedy}`));
    });
    show(reply.fault ?? 'answered', true);
    return reply;
  };
  return { ask: (question) => takeSeat(ask, question), sessions, countDropped: () => invented.size + malformed };
}

function failed(fault: string): Reply {
  return { claims: [], checks: [], fault };
}

function runSession(
  { workspace, ledger, trustedCommit, timeoutSeconds }: PanelOptions,
  { setup, prompt }: Question,
): Promise<{ run: AgentRun; directory: string }> {
  const { arena, settings } = workspace;
  const { env, signal } = arena.context;
  const view = { trustedCommit, contextFiles: setup.contextFiles };
  return withAgentWorktree(workspace, view, async ({ directory, toolchain }) => {
    signal?.throwIfAborted();
    const run = await runAgent({
      setup,
      prompt,
      directory,
      toolchain,
      access: 'read-only',
      restrictNetwork: false,
      env,
      isolation: arena.isolation,
      settings,
      timeoutSeconds,
      budgetUsd: ledger.budget.remainingUsd(),
      signal,
    });
    return { run, directory };
  });
}

async function keepSession({ folder, scrub }: Ledger, question: Question, round: number, run: AgentRun): Promise<void> {
  const key = attemptKey({ task: question.topic, agent: `${question.setup.name} ${question.topic}`, trial: round });
  await folder.write(`answers/${key}.txt`, scrub(run.answer));
  await folder.write(`transcripts/${key}.log`, scrub(run.transcript));
}

function describeFault(run: AgentRun, { scrub }: Ledger): string | undefined {
  if (run.aborted) return CANCELLED;
  if (run.overBudget) return 'It reached the budget.';
  if (run.problem) return scrub(`${run.problem.message} ${run.problem.remedy}`);
  if (run.timedOut) return `It timed out after ${Math.round(run.seconds)} s.`;
  if (run.exitCode === 0) return undefined;
  const lastWords = truncate(oneLine(scrub(run.transcript).trim().split('\n').at(-1) ?? ''), 200);
  return `It ${run.exitCode === null ? 'was killed' : `exited with ${run.exitCode}`}${lastWords ? `: ${lastWords}` : '.'}`;
}

/** The worktree is known only here, so this is where a test's full path is made relative. */
function withTestPaths<Holder extends Claim | Check>(holders: Holder[], worktree: string): Holder[] {
  const relative = (test: AttachedTest): AttachedTest => ({
    ...test,
    path: insideTree(test.path, worktree) ?? test.path,
  });
  return holders.map((holder) => ({ ...holder, test: holder.test && relative(holder.test) }));
}
