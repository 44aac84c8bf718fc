import type { Environment } from '../support/context.ts';
import type { Problem } from '../support/errors.ts';
import type { AgentCli } from './clis/types.ts';
import type { AgentCheck, AgentSetup } from './types.ts';
/** Whether the agent is installed and has a key or a sign-in. Spends nothing; `probe: false` starts no process. */
export declare function checkAgent(setup: AgentSetup, env: Environment, { probe }?: {
    probe?: boolean | undefined;
}): Promise<AgentCheck>;
export declare function checkInstallation(cli: AgentCli, env: Environment, { probe }?: {
    probe?: boolean | undefined;
}): Promise<AgentCheck>;
/** Where the setup's key comes from. Whether the provider accepts it, only a run can tell. */
export declare function checkKey(cli: AgentCli, setup: AgentSetup, env: Environment): Promise<{
    ready: true;
    source: string;
} | {
    ready: false;
    problem: Problem;
}>;
