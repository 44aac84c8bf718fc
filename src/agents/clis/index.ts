import { aider } from './aider.ts';
import { claude } from './claude.ts';
import { codex } from './codex.ts';
import { copilot } from './copilot.ts';
import { gemini } from './gemini.ts';
import { opencode } from './opencode.ts';
import type { AgentCli } from './types.ts';

export const AGENT_CLIS: AgentCli[] = [claude, codex, gemini, opencode, copilot, aider];

export function findCli(name: string): AgentCli | undefined {
  return AGENT_CLIS.find((cli) => cli.name === name.toLowerCase());
}
