import type { AgentSetup } from '../agents/types.ts';
import { type Judgement } from '../judge/verdict/judgement.ts';
import type { Attempt } from '../record/schema.ts';
import { type Problem } from '../support/errors.ts';
import type { PreparedTask } from '../task/prepared.ts';
import type { Ledger } from './ledger.ts';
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
export declare function attemptKey({ task, agent, trial }: AttemptId): string;
/** An attempt for which no agent ran. */
export declare function unstarted(id: AttemptId, judgement: Judgement, error?: Problem): Attempt;
export declare function failedToStart(id: AttemptId, problem: Problem): Attempt;
/** Runs one agent in a worktree of its own, saves what it made, and judges it. */
export declare function makeAttempt(request: AttemptRequest): Promise<Entry>;
/** The real solution of a replay, judged like any other patch. */
export declare function judgeReference(task: PreparedTask, tree: string, ledger: Ledger): Promise<Entry>;
export declare function stopReason(signal: AbortSignal): string;
export {};
