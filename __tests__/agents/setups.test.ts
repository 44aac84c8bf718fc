import { describe, expect, test } from '@jest/globals';
import { resolveSetups } from '../../src/agents/setups.ts';

const FILES = {
  'notes.md': 'Notes',
  'mcp.json': '\uFEFF{"mcpServers": {"docs": {"url": "http://127.0.0.1:1/mcp"}}}',
  'broken.json': '{',
  'bare.json': '{"docs": {"command": "x"}}',
  'partial.json': '{"mcpServers": {"docs": {"args": []}}}',
};
const resolve = (...entries) => resolveSetups(entries, async (path) => FILES[path]);

describe('names and models', () => {
  test.each([
    ['claude', 'claude', 'claude', undefined],
    [' Codex : gpt-5.4 ', 'codex (gpt-5.4)', 'codex', 'gpt-5.4'],
    ['claude:opus-4-6', 'claude (opus-4-6)', 'claude', 'claude-opus-4-6'],
    ['CLAUDE:sonnet', 'claude (sonnet)', 'claude', 'sonnet'],
    ['aider:ollama/llama3:8b', 'aider (ollama/llama3:8b)', 'aider', 'ollama/llama3:8b'],
    ['opencode:gpt-5.4', 'opencode (gpt-5.4)', 'opencode', 'openai/gpt-5.4'],
    ['opencode:gemini/gemini-2.5-pro', 'opencode (gemini/gemini-2.5-pro)', 'opencode', 'google/gemini-2.5-pro'],
    [{ name: 'Fast one', agent: 'gemini:flash' }, 'Fast one', 'gemini', 'flash'],
    [{ name: 'Copilot', model: 'gpt-4.1' }, 'copilot (gpt-4.1)', 'copilot', 'gpt-4.1'],
    [{ name: 'claude', command: 'my-claude' }, 'claude', 'command', undefined],
  ])('%j is shown as %j', async (entry, name, cli, model) => {
    expect(await resolve(entry)).toEqual([expect.objectContaining({ name, cli, model })]);
  });

  test('one agent may race with several models', async () => {
    expect(await resolve('codex', 'codex:a', 'codex:b')).toHaveLength(3);
  });
});

test('a setup carries its context files, and a file both removed and added is replaced', async () => {
  const entry = {
    name: 'claude',
    add_context: { './docs//CLAUDE.md': 'notes.md', 'AGENTS.md': 'notes.md' },
    remove_context: ['AGENTS.md', '.claude/'],
    mcp_config: 'mcp.json',
  };
  const [setup] = await resolve(entry);
  expect(setup.contextFiles).toEqual({ 'docs/CLAUDE.md': 'Notes', 'AGENTS.md': 'Notes', '.claude': null });
  expect(setup.mcpConfig).toBe(FILES['mcp.json']);
});

test.each([
  [['cluade'], 'Unknown agent "cluade". Did you mean "claude"?'],
  [['claude-code:opus'], 'Did you mean "claude"?'],
  [['devin'], 'Unknown agent "devin". Use one of claude, codex, gemini, opencode, copilot, aider, or define it'],
  [['claude', 'Claude'], 'Agent "claude" is listed twice.'],
  [['codex:a', { name: 'Codex (A)', command: 'x' }], 'is listed twice.'],
  [['pull-request'], 'is reserved'],
  [[{ name: 'Pull-Request', command: 'x' }], 'is reserved'],
  [['codex:'], 'has no valid model'],
  [['codex:--help'], 'has no valid model'],
  [['opencode:mystery'], 'Write opencode:PROVIDER/mystery.'],
  [[{ agent: 'codex:a', model: 'b' }], 'Give the model once.'],
  [[{}], 'names no agent'],
  [[{ command: 'x' }], 'has no name'],
  [[{ name: ' ', command: 'x' }], 'blank name'],
  [[{ agent: 'codex', command: 'x' }], 'both an agent and a command'],
  [[{ name: 'aider', mcp_config: 'mcp.json' }], 'which Aider cannot be given'],
  [[{ name: 'mine', command: 'x', mcp_config: 'mcp.json' }], 'which a command cannot be given'],
  [[{ name: 'codex', mcp_config: 'broken.json' }], 'broken.json is not JSON'],
  [[{ name: 'codex', mcp_config: 'bare.json' }], 'has no valid mcpServers.'],
  [[{ name: 'codex', mcp_config: 'partial.json' }], 'has no valid mcpServers.docs'],
  ...['../x', '/etc/x', '.git/config', 'a/../..', '.'].map((path) => [
    [{ name: 'codex', remove_context: [path] }],
    'is not a file of the worktree',
  ]),
])('%j is refused', async (entries, message) => {
  await expect(resolve(...entries)).rejects.toThrow(message);
});

test('a value given in place of a variable name is refused without being shown', async () => {
  const error = await resolve({ name: 'codex', env: ['KEY=hunter2'] }).catch((thrown) => thrown);
  expect(error.message).toContain('List names only');
  expect(error.message).not.toContain('hunter2');
});
