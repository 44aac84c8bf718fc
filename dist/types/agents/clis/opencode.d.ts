import type { AgentCli } from './types.ts';
export declare const opencode: AgentCli;
