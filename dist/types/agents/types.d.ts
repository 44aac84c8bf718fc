import type { CommandResult, Isolation } from '../process/types.ts';
import type { Cost, Tokens } from '../record/schema.ts';
import type { Settings } from '../settings/schema.ts';
import type { Environment } from '../support/context.ts';
import type { Problem } from '../support/errors.ts';
import type { Report } from './clis/types.ts';
/** An agent entry, resolved: everything that makes one row of a scoreboard. */
export interface AgentSetup {
    /** Unique in a run, such as `claude` or `codex (gpt-5.4)`. */
    name: string;
    /** A built-in agent's name, or `command`. */
    cli: string;
    model?: string;
    command?: string;
    args: string[];
    env: string[];
    preamble?: string;
    /** Path in the worktree to content, or to null for a file that is removed. No part of the patch. */
    contextFiles: Record<string, string | null>;
    /** The text of a JSON document with `mcpServers`. */
    mcpConfig?: string;
}
export type AgentCheck = {
    ready: true;
    version?: string;
} | {
    ready: false;
    problem: Problem;
};
export interface AgentRequest {
    setup: AgentSetup;
    prompt: string;
    /** The worktree. */
    directory: string;
    access: 'write' | 'read-only';
    /** Limits the network to the model provider and `allowed_hosts`. */
    restrictNetwork: boolean;
    /** The caller's environment, in which the agent's key and sign-in are looked up. */
    env: Environment;
    isolation: Isolation;
    /** What makes the tree's tools work: variables, PATH entries, the home that setup filled and what links lead to. */
    toolchain: {
        env: Record<string, string>;
        pathPrefix: string[];
        home?: string;
        readable?: string[];
    };
    settings: Pick<Settings, 'pricing' | 'cost' | 'allowed_hosts'>;
    timeoutSeconds: number;
    /** Passed to a CLI that has a cap of its own. */
    budgetUsd?: number;
    signal?: AbortSignal;
}
export interface AgentRun {
    /** The agent's final message. */
    answer: string;
    /** A bounded head and tail of all that it printed, not yet scrubbed of secrets. */
    transcript: string;
    exitCode: number | null;
    timedOut: boolean;
    aborted: boolean;
    /** The CLI stopped at `budgetUsd`. */
    overBudget: boolean;
    seconds: number;
    /** A fault that is not the agent's doing: not installed, bad key, provider down, sandbox refused. */
    problem?: Problem;
    model?: string;
    tokens?: Tokens;
    cost: Cost;
}
/** One agent process, ended and not yet priced. */
export interface Session {
    result: CommandResult;
    report: Report;
    problem?: Problem;
}
