import type { AgentCli } from './types.ts';
export declare const aider: AgentCli;
