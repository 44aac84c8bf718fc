import type { AgentCli } from './types.ts';

export const AGENT_CLIS: AgentCli[] = [];

export function findCli(name: string): AgentCli | undefined {
  return AGENT_CLIS.find((cli) => cli.name === name.toLowerCase());
}
