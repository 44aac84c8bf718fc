const FOLDER =
  /(^|\/)(\.(claude|codex|gemini|opencode|copilot|agents)|\.github\/(agents|copilot|extensions|hooks|instructions|skills))(\/|$)/i;
const FILE =
  /(^|\/)(\.mcp\.json|opencode\.jsonc?|\.geminiignore|\.aider(ignore|\.[^/]+)|\.github\/(mcp\.json|lsp\.json|copilot-instructions\.md))$/i;
const INSTRUCTIONS = /(^|\/)(CLAUDE|CLAUDE\.local|AGENTS|AGENTS\.override|GEMINI)\.md$/;
// macOS ignores letter case. Below the top, though, an agents.md is far likelier to be a page of a manual.
const INSTRUCTIONS_AT_TOP = /^(claude|claude\.local|agents|agents\.override|gemini)\.md$/i;

/** Whether some CLI loads this path from a repository as settings, hooks, plugins, MCP servers or instructions. */
export function isAgentConfigPath(path: string): boolean {
  return [FOLDER, FILE, INSTRUCTIONS, INSTRUCTIONS_AT_TOP].some((pattern) => pattern.test(path));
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
