import { beforeAll, describe, expect, test } from '@jest/globals';
import { AGENT_CLIS } from '../../src/agents/clis/index.ts';
import { pathsIn, race } from './support/race.ts';
import { CLIS, DUMMY_KEYS, startAgentWorld } from './support/real-clis.ts';

const OWN_KEY = {
  claude: DUMMY_KEYS.ANTHROPIC_API_KEY,
  codex: DUMMY_KEYS.OPENAI_API_KEY,
  gemini: DUMMY_KEYS.GEMINI_API_KEY,
  opencode: DUMMY_KEYS.ANTHROPIC_API_KEY,
  copilot: DUMMY_KEYS.COPILOT_PROVIDER_API_KEY,
};

// The script's tokens at list prices, worked by hand.
const COST = {
  claude: { usd: (800 * 3 + 1900 * 0.3 + 300 * 3.75 + 80 * 15) / 1e6, source: 'reported' },
  codex: { usd: (1100 * 5 + 1900 * 0.5 + 80 * 30) / 1e6, source: 'priced' },
  gemini: { usd: (1100 * 1.25 + 1900 * 0.125 + 80 * 10) / 1e6, source: 'priced' },
  opencode: { usd: (800 * 3 + 1900 * 0.3 + 300 * 3.75 + 80 * 15) / 1e6, source: 'reported' },
  copilot: { usd: (1100 * 2 + 1900 * 0.5 + 80 * 8) / 1e6, source: 'priced' },
};

const COMMAND = [
  'echo hello > hello.txt',
  'git add -A && git commit -qm Greet && echo "committed by uid $(id -u)."',
  'env | grep -F dummy- | cut -d= -f2 | tr a-z A-Z',
].join('; ');

describe.each([
  ['root', 'off'],
  ['root', 'required'],
  ['an ordinary user', 'off'],
  ['an ordinary user', 'required'],
])('as %s with the sandbox %s', (user, sandbox) => {
  let world, run;
  beforeAll(async () => {
    world = await startAgentWorld({ command: COMMAND });
    world.env.GITHUB_TOKEN = 'dummy-workflow-token';
    run = await race(world, { user, sandbox });
  });

  test('the record names the sandbox and the pinned version of each CLI', () => {
    expect(run.record.sandbox.kind).toBe(sandbox === 'off' ? 'none' : 'bubblewrap');
    const pinned = AGENT_CLIS.filter(({ name }) => CLIS.includes(name)).map(({ release }) => release.version);
    expect(run.record.setups.map(({ cliVersion }) => cliVersion)).toEqual(pinned);
  });

  test.each(CLIS)('%s makes the edit, and its tokens and cost match the script', (cli) => {
    const attempt = run.attempts[cli];
    expect(attempt).toMatchObject({ outcome: 'solved', exitCode: 0, answer: 'Done: wrote hello.txt' });
    expect(pathsIn(attempt.patch)).toEqual(['hello.txt']);
    const cacheWrite = ['claude', 'opencode'].includes(cli) ? 300 : 0;
    expect(attempt.tokens).toEqual({ input: 3000, cacheRead: 1900, cacheWrite, output: 80 });
    expect(attempt.cost).toEqual({ usd: expect.closeTo(COST[cli].usd, 9), source: COST[cli].source });
  });

  test.each(CLIS)('%s can commit, sends its own key and sees no other', (cli) => {
    const { headers, raw } = world.requestsOf(cli).at(-1);
    expect(raw).toMatch(user === 'root' ? /committed by uid 0\./ : /committed by uid [1-9]\d*\./);
    expect(JSON.stringify(headers)).toContain(OWN_KEY[cli]);
    const seen = raw.match(/DUMMY-[A-Z]+-(KEY|TOKEN)/g) ?? [];
    expect(seen.filter((key) => key !== OWN_KEY[cli].toUpperCase())).toEqual([]);
  });
});

test('each CLI also works with its default model, and OpenCode with other providers', async () => {
  const world = await startAgentWorld();
  const agents = ['claude', 'codex', 'gemini', 'opencode', 'opencode:gpt-5.4', 'opencode:gemini-2.5-pro'];
  const { attempts } = await race(world, { agents });

  const summaries = Object.values(attempts).map(({ outcome, tokens }) => [outcome, tokens?.cacheRead]);
  expect(summaries).toEqual(agents.map(() => ['solved', 1900]));
  expect(attempts.codex.model).toMatch(/^gpt-/);
  // Gemini CLI first asks a small model which one to use.
  expect(attempts.gemini.tokens).toMatchObject({ input: 3007, output: 83 });
});
