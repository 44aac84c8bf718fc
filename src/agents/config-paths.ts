import picomatch from 'picomatch';

const AT_ANY_DEPTH = [
  '{CLAUDE,CLAUDE.local,AGENTS,AGENTS.override,GEMINI}.md',
  '{.claude,.codex,.gemini,.opencode,.copilot,.agents}{,/**}',
  '{.mcp.json,opencode.json,opencode.jsonc,.geminiignore,.aiderignore,.aider.*}',
  '.github/{copilot-instructions.md,mcp.json,lsp.json}',
  '.github/{agents,copilot,extensions,hooks,instructions,skills}{,/**}',
];

// Letter case is ignored because macOS ignores it.
const matches = picomatch(
  AT_ANY_DEPTH.map((glob) => `**/${glob}`),
  { dot: true, nocase: true },
);

/** Whether some CLI loads this path from a repository as settings, hooks, plugins, MCP servers or instructions. */
export function isAgentConfigPath(path: string): boolean {
  return matches(path);
}

/** Gitignore patterns of what the CLIs leave in a tree. */
export const AGENT_LEFTOVERS: string[] = [
  '.aider.chat.history.md',
  '.aider.input.history',
  '.aider.llm.history',
  '.aider.tags.cache.v*',
  '/.claude/settings.local.json',
  '/.claude/scheduled_tasks.*',
  '/.claude/worktrees/',
  '/.opencode/.gitignore',
  '/.opencode/bun.lock',
  '/.opencode/node_modules/',
  '/.opencode/package*.json',
];
