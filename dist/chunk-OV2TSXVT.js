import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/agents/config-paths.ts
var FOLDER = /(^|\/)(\.(claude|codex|gemini|opencode|copilot|agents)|\.github\/(agents|copilot|extensions|hooks|instructions|skills))(\/|$)/i;
var FILE = /(^|\/)(\.mcp\.json|opencode\.jsonc?|\.geminiignore|\.aider(ignore|\.[^/]+)|\.github\/(mcp\.json|lsp\.json|copilot-instructions\.md))$/i;
var INSTRUCTIONS = /(^|\/)(CLAUDE|CLAUDE\.local|AGENTS|AGENTS\.override|GEMINI)\.md$/;
var INSTRUCTIONS_AT_TOP = /^(claude|claude\.local|agents|agents\.override|gemini)\.md$/i;
function isAgentConfigPath(path) {
  return [FOLDER, FILE, INSTRUCTIONS, INSTRUCTIONS_AT_TOP].some((pattern) => pattern.test(path));
}
var AGENT_LEFTOVERS = [
  ".aider.chat.history.md",
  ".aider.input.history",
  ".aider.llm.history",
  ".aider.tags.cache.v*",
  "/.claude/settings.local.json",
  "/.claude/scheduled_tasks.*",
  "/.claude/worktrees/",
  "/.opencode/.gitignore",
  "/.opencode/bun.lock",
  "/.opencode/node_modules/",
  "/.opencode/package*.json"
];

export {
  isAgentConfigPath,
  AGENT_LEFTOVERS
};
