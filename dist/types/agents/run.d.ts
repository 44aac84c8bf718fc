import type { Environment } from '../support/context.ts';
import type { AgentRequest, AgentRun, AgentSetup } from './types.ts';
/** Runs one agent in its worktree. Whatever the agent or its provider does, this resolves. */
export declare function runAgent(request: AgentRequest): Promise<AgentRun>;
/** The variables that hold these setups' keys and the tokens of their sign-ins, for the scrubber. */
export declare function agentSecrets(setups: AgentSetup[], env: Environment): Promise<{
    names: string[];
    values: string[];
}>;
