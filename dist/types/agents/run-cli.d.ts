import type { AgentCli } from './clis/types.ts';
import type { AgentRequest, Session } from './types.ts';
/** Runs a built-in agent's CLI, found at `program`, in a private home. */
export declare function runCli(cli: AgentCli, program: string, request: AgentRequest, home: string): Promise<Session>;
