import type { AgentCli } from './types.ts';
export declare const AGENT_CLIS: AgentCli[];
export declare function findCli(name: string): AgentCli | undefined;
