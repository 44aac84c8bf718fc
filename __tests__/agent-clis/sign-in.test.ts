import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { runEntry } from '../support/agent-run.ts';
import { writeFiles } from '../support/scratch.ts';
import { entries, race } from './support/race.ts';
import { DUMMY_KEYS, MODELS, startAgentWorld } from './support/real-clis.ts';

const NEXT_YEAR = Date.now() + 365 * 24 * 3600 * 1000;
const ACCOUNT = { host: 'https://github.com', login: 'dummy' };

const SIGN_INS = {
  '.claude/.credentials.json': {
    claudeAiOauth: {
      accessToken: 'dummy-claude-sign-in',
      refreshToken: 'dummy-claude-refresh',
      expiresAt: NEXT_YEAR,
      scopes: ['user:inference'],
    },
    mcpOAuth: { tracker: { accessToken: 'dummy-tracker-sign-in' } },
  },
  '.codex/auth.json': { auth_mode: 'apikey', OPENAI_API_KEY: 'dummy-codex-sign-in' },
  '.local/share/opencode/auth.json': {
    anthropic: { type: 'api', key: 'dummy-opencode-sign-in' },
    openai: { type: 'api', key: 'dummy-unused-sign-in' },
  },
  '.gemini/oauth_creds.json': { access_token: 'dummy-gemini-sign-in', token_type: 'Bearer', expiry_date: NEXT_YEAR },
  '.copilot/config.json': {
    copilotTokens: { 'https://github.com:dummy': 'gho_dummy-copilot-sign-in' },
    loggedInUsers: [ACCOUNT],
    lastLoggedInUser: ACCOUNT,
  },
};

async function signedInWorld(script) {
  const world = await startAgentWorld(script);
  for (const name of [...Object.keys(DUMMY_KEYS), 'COPILOT_PROVIDER_BASE_URL']) delete world.env[name];
  writeFiles(
    world.env.HOME,
    Object.fromEntries(Object.entries(SIGN_INS).map(([path, value]) => [path, JSON.stringify(value)])),
  );
  return world;
}

describe('with a sign-in and no key, in the sandbox', () => {
  const clis = ['claude', 'codex', 'opencode'];
  let world, run;
  beforeAll(async () => {
    const paths = Object.keys(SIGN_INS).flatMap((path) => [`"$HOME/${path}"`, `"$USER_HOME/${path}"`]);
    world = await signedInWorld(() => ({
      command: `echo hello > hello.txt; USER_HOME=${world.env.HOME}; cat ${paths.join(' ')} 2>/dev/null; true`,
    }));
    run = await race(world, { agents: entries({}, clis), sandbox: 'required' });
  });

  test.each(clis)('%s uses its own, can read no other, and the transcript has none', (cli) => {
    const { headers, raw } = world.requestsOf(cli).at(-1);
    expect(run.attempts[cli].outcome).toBe('solved');
    expect(JSON.stringify(headers)).toContain(`dummy-${cli}-sign-in`);
    expect(new Set(raw.match(/dummy-\w+-sign-in/g))).toEqual(new Set([`dummy-${cli}-sign-in`]));
    expect(run.attempts[cli].transcript).not.toMatch(/dummy-\w+-sign-in/);
  });

  test("the user's files are as they were", () => {
    for (const [path, value] of Object.entries(SIGN_INS)) {
      expect(readFileSync(join(world.env.HOME, path), 'utf8')).toBe(JSON.stringify(value));
    }
  });
});

// These two check a sign-in with their vendor first, which here is a proxy that refuses. That is as far as a dummy goes.
test.each([
  ['gemini', 'oauth2.googleapis.com:443'],
  ['copilot', 'api.github.com:443'],
])('%s finds its sign-in and asks %s about it, which a restricted network allows', async (cli, host) => {
  const { env, refused } = await signedInWorld();
  const run = await runEntry(`${cli}:${MODELS[cli]}`, { env, sandbox: 'required', restrictNetwork: true });

  expect(refused).toContain(host);
  expect(run.problem.remedy).toMatch(/sign in with|Check the network/);
});
