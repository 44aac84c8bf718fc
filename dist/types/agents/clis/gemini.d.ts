import type { AgentCli } from './types.ts';
export declare const gemini: AgentCli;
