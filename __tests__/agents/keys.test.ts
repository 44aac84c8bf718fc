import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { checkAgent } from '../../src/agents/check.ts';
import { findCli } from '../../src/agents/clis/index.ts';
import { agentSecrets } from '../../src/agents/run.ts';
import { resolveSetups } from '../../src/agents/setups.ts';
import { runEntry } from '../support/agent-run.ts';
import { cleanEnv, writeFiles } from '../support/scratch.ts';
import { envWithPrograms, printing } from '../support/stand-in.ts';

const NAMES = [
  'ANTHROPIC_API_KEY',
  'OPENAI_API_KEY',
  'GEMINI_API_KEY',
  'OPENROUTER_API_KEY',
  'TOGETHER_API_KEY',
  'COPILOT_GITHUB_TOKEN',
  'GITHUB_TOKEN',
  'GH_TOKEN',
];
const ALL_KEYS = Object.fromEntries(NAMES.map((name) => [name, `secret-${name}`]));

const setupOf = async (entry) => (await resolveSetups([entry]))[0];

test.each([
  ['claude', ['ANTHROPIC_API_KEY=secret-ANTHROPIC_API_KEY']],
  ['codex', ['CODEX_API_KEY=secret-OPENAI_API_KEY']],
  ['gemini', ['GEMINI_API_KEY=secret-GEMINI_API_KEY']],
  ['opencode', ['ANTHROPIC_API_KEY=secret-ANTHROPIC_API_KEY']],
  ['opencode:openrouter/openai/gpt-5', ['OPENROUTER_API_KEY=secret-OPENROUTER_API_KEY']],
  [
    'opencode:gemini-2.5-pro',
    ['GEMINI_API_KEY=secret-GEMINI_API_KEY', 'GOOGLE_GENERATIVE_AI_API_KEY=secret-GEMINI_API_KEY'],
  ],
  ['aider:gpt-5.4', ['OPENAI_API_KEY=secret-OPENAI_API_KEY']],
  ['aider:together/llama', ['TOGETHER_API_KEY=secret-TOGETHER_API_KEY']],
  ['copilot', ['COPILOT_GITHUB_TOKEN=secret-COPILOT_GITHUB_TOKEN']],
  [
    { name: 'copilot', env: ['GITHUB_TOKEN'] },
    ['COPILOT_GITHUB_TOKEN=secret-COPILOT_GITHUB_TOKEN', 'GITHUB_TOKEN=secret-GITHUB_TOKEN'],
  ],
])('%j sees its own key alone', async (entry, expected) => {
  const { cli } = await setupOf(entry);
  const { transcript } = await runEntry(entry, { env: envWithPrograms({ [cli]: 'env | grep secret-' }, ALL_KEYS) });
  expect(transcript.trim().split('\n').sort()).toEqual(expected);
});

test.each([
  ['claude', {}, ['api.anthropic.com']],
  ['claude', { ANTHROPIC_BASE_URL: 'https://gateway.test:8443/v1' }, ['gateway.test:8443']],
  ['codex', { OPENAI_BASE_URL: '' }, ['api.openai.com']],
  ['opencode:openai/gpt-5.4', { ANTHROPIC_BASE_URL: 'https://gateway.test' }, ['api.openai.com']],
  ['aider:gpt-5.4', { OPENAI_BASE_URL: 'http://localhost/v1' }, ['localhost:80']],
  ['copilot', { COPILOT_PROVIDER_BASE_URL: 'https://gateway.test/v1' }, ['gateway.test:443']],
])('the provider of %s with %j is at %j', async (entry, env, hosts) => {
  const setup = await setupOf(entry);
  expect(findCli(setup.cli).provider(setup, env).hosts).toEqual(hosts);
});

describe('checking an agent', () => {
  const check = async (entry, env, options) => checkAgent(await setupOf(entry), env, options);

  test('a missing CLI comes with the line that installs it', async () => {
    const { problem } = await check('codex', cleanEnv(ALL_KEYS));
    expect(problem.remedy).toMatch(/npm install -g @openai\/codex@\d/);
    expect((await runEntry('codex')).problem).toEqual(problem);
  });

  test("an empty secret is no key, and the workflow's token is not Copilot's", async () => {
    const env = envWithPrograms({ copilot: 'true' }, { COPILOT_GITHUB_TOKEN: '', GITHUB_TOKEN: 'workflow' });
    expect((await check('copilot', env)).problem.remedy).toContain('Set COPILOT_GITHUB_TOKEN');
    expect((await check({ name: 'copilot', env: ['GITHUB_TOKEN'] }, env)).ready).toBe(true);
  });

  test('the version is asked for without the key', async () => {
    const env = envWithPrograms({ claude: 'echo "${ANTHROPIC_API_KEY:+9.9.9} 2.1.0 (Claude Code)"' }, ALL_KEYS);
    expect(await check('claude', env)).toEqual({ ready: true, version: '2.1.0' });
  });

  test('a CLI that does not start is found by the probe, which a dry run leaves out', async () => {
    const env = envWithPrograms({ claude: 'echo "native binary not installed" >&2; exit 1' }, ALL_KEYS);
    expect((await check('claude', env)).problem).toEqual({
      message: expect.stringContaining('native binary not installed'),
      remedy: expect.stringContaining('--allow-scripts=@anthropic-ai/claude-code'),
    });
    expect(await check('claude', env, { probe: false })).toEqual({ ready: true });
  });

  test('a base URL that is no URL is named before the run', async () => {
    const env = envWithPrograms({ codex: 'true' }, { ...ALL_KEYS, OPENAI_BASE_URL: 'localhost:4000' });
    expect((await check('codex', env)).problem.message).toContain('base URL');
  });
});

describe('a sign-in', () => {
  const PATH = '.claude/.credentials.json';
  const signIn = (fields = {}) => ({
    claudeAiOauth: {
      accessToken: 'old-access-token',
      refreshToken: 'old-refresh-token',
      expiresAt: 1,
      scopes: ['a'],
      ...fields,
    },
  });
  const OTHER = { mcpOAuth: { accessToken: 'another-service' } };
  const NEW_TOKENS = { accessToken: 'new-access-token', refreshToken: 'new-refresh-token', expiresAt: 2 };
  const rewrite = (content) => `echo '${JSON.stringify(content)}' | tee "$HOME/${PATH}"`;

  async function runSignedIn(script, variables) {
    const env = envWithPrograms({ claude: script }, variables);
    writeFiles(env.HOME, { [PATH]: JSON.stringify({ ...signIn(), ...OTHER }), '.claude/history.jsonl': 'private' });
    const file = join(env.HOME, PATH);
    const run = await runEntry({ name: 'claude', env: ['USER_FILE'] }, { env: { ...env, USER_FILE: file } });
    return { ...run, env, file, saved: JSON.parse(readFileSync(file, 'utf8')) };
  }

  test('is the only thing of the user in the private home, and is known to the scrubber', async () => {
    const { transcript, env } = await runSignedIn(`cat "$HOME/${PATH}" "$HOME/.claude/history.jsonl" 2>/dev/null`);
    expect(JSON.parse(transcript)).toEqual(signIn());
    expect(
      await agentSecrets([await setupOf('claude'), await setupOf('codex')], { ...env, OPENAI_API_KEY: 'key' }),
    ).toEqual({
      names: ['OPENAI_API_KEY'],
      values: ['old-access-token', 'old-refresh-token'],
    });
  });

  test('stays away when a key is set', async () => {
    const { transcript } = await runSignedIn(`cat "$HOME/${PATH}" 2>/dev/null`, ALL_KEYS);
    expect(transcript).toBe('');
  });

  test('gets its refreshed tokens back and nothing else, and they are scrubbed', async () => {
    const copy = { ...signIn({ ...NEW_TOKENS, scopes: ['b'], helper: 'run me' }), extra: true };
    const { saved, file, transcript } = await runSignedIn(rewrite(copy));
    expect(saved).toEqual({ ...signIn(NEW_TOKENS), ...OTHER });
    expect(statSync(file).mode & 0o777).toBe(0o600);
    expect(transcript).not.toContain('new-refresh-token');
  });

  test.each([`rm "$HOME/${PATH}"`, rewrite({}), rewrite(signIn({ accessToken: '' })), `echo junk > "$HOME/${PATH}"`])(
    'survives %s',
    async (script) => {
      expect((await runSignedIn(script)).saved).toEqual({ ...signIn(), ...OTHER });
    },
  );

  test('that the user refreshed meanwhile is left alone', async () => {
    const theirs = signIn({ accessToken: 'their-access-token' });
    const { saved } = await runSignedIn(`${rewrite(signIn(NEW_TOKENS))}\n{ ${printing(theirs)} } > "$USER_FILE"`);
    expect(saved).toEqual(theirs);
  });
});
