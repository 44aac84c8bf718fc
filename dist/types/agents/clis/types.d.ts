import type { Tokens } from '../../record/schema.ts';
import type { Environment } from '../../support/context.ts';
import type { Problem } from '../../support/errors.ts';
import type { McpServers } from '../mcp.ts';
import type { AgentRequest, AgentSetup } from '../types.ts';
export interface AgentCli {
    /** The agent's name, which is also its program's. */
    name: string;
    /** The product's name, for messages. */
    title: string;
    release: {
        registry: 'npm' | 'pypi';
        package: string;
        version: string;
        needsInstallScript?: boolean;
    };
    supportsMcp: boolean;
    /** The CLI's own name for a model as people type it. */
    modelName?: (typed: string) => string;
    /** Why the CLI cannot run this setup on any machine. */
    refuse?: (setup: AgentSetup) => Problem | undefined;
    provider: (setup: AgentSetup, env: Environment) => Provider;
    /** The instruction files that reach the model by themselves, given which paths the tree has. */
    instructionFiles: (has: (path: string) => boolean) => string[];
    /** Folders whose every file is such an instruction file. */
    instructionFolders?: string[];
    /** Whether `@path` in an instruction file pulls that file in. */
    followsImports?: boolean;
    /** Paths in the tree that the CLI would execute or obey whatever its flags. They are away while it runs. */
    setAside?: string[];
    launch: (context: LaunchContext) => Launch;
    /** Takes one line of output into the report. */
    readLine: (line: string, stream: 'stdout' | 'stderr', report: Report) => void;
    /** Each request's usage by its id, from the logs in the CLI's home. These outlast a failure or a timeout. */
    readUsage?: (home: string, report: Report) => Promise<Map<string, Usage>>;
}
/** How a setup reaches its model. */
export interface Provider {
    /** For a CLI that has several. */
    id?: string;
    /** Where the user has configured one. */
    baseUrl?: string;
    /** The variables that the CLI gets, under the names that it reads. */
    env: Record<string, string>;
    /** The caller's variables of which one must be set, the usual one first. */
    keyNames: string[];
    /** A sign-in is used only when this is false. */
    hasKey: boolean;
    /** It may work with neither, as a local server does. */
    keyIsOptional?: boolean;
    hosts: string[];
    signIn?: SignIn;
}
/** A JSON file in which a CLI keeps the user's sign-in. */
export interface SignIn {
    source: string;
    /** Where the CLI looks for it, relative to the private home. */
    target: string;
    /** The top-level fields that are the sign-in, where the file holds more. */
    fields?: string[];
    /** Reached with this sign-in, and to refresh it. */
    hosts: string[];
    /** What the user runs to sign in. */
    command: string;
}
export interface LaunchContext extends Pick<AgentRequest, 'setup' | 'prompt' | 'directory' | 'access' | 'restrictNetwork' | 'budgetUsd'> {
    home: string;
    provider: Provider;
    signedIn: boolean;
    /** It will run in our sandbox. */
    sandboxed: boolean;
    /** The result of `instructionFiles`. */
    instructions: string[];
    mcpServers: McpServers;
}
export interface Launch {
    args: string[];
    env?: Record<string, string>;
    /** Written before the start, by path relative to the private home. */
    files?: Record<string, string>;
    /** Sent on stdin in place of the prompt. */
    input?: string;
    stdoutToFile?: boolean;
    /** Leaves read-only access to our sandbox: the CLI starts in its home, and reaches its provider alone. */
    confine?: boolean;
    /** Arguments that continue the session, for a CLI that gives up at its first rate limit. */
    resumeArgs?: string[];
    /** Arguments for a trial that calls no model. If it fails, the agent is not started. */
    preflight?: {
        args: string[];
        problem: Problem;
    };
}
/** What some requests to one model used. */
export interface Usage {
    model?: string;
    tokens: Tokens;
    requests: number;
}
export interface Failure {
    message: string;
    /** The provider's HTTP status, where the CLI gives one. */
    status?: number;
}
/** What a CLI has said so far. */
export interface Report {
    answer: string;
    model?: string;
    /** By request, or by model for a CLI that gives totals only. */
    usage: Map<string, Usage>;
    /** The usage is known to fall short. */
    usageIsPartial?: boolean;
    reportedUsd?: number;
    overBudget?: boolean;
    /** The model has answered at least once. */
    answered: boolean;
    /** The requests that have failed in the same way since it last did. */
    retries?: {
        count: number;
        last: Failure;
    };
    /** The error with which the CLI gave up. */
    failure?: Failure;
}
