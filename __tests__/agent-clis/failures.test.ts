import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { runEntry } from '../support/agent-run.ts';
import { scratchFolder } from '../support/scratch.ts';
import { race } from './support/race.ts';
import { CLIS, MODELS, startAgentWorld } from './support/real-clis.ts';

const FIRST_REQUEST = { input: 1000, cacheRead: 400, output: 50 };

// "Fast" is counted in requests, which a loaded machine does not change. Left alone, the CLIs make up to 11 or 30.
describe.each([
  ['a bad key', 401, 3, /could not authenticate/, /^Set [A-Z_]+_KEY/],
  ['an unknown model', 404, 2, /could not find its model/, /model's name/],
  ['an outage', 500, 25, /provider of .* is failing/, /Try again/],
])('%s', (_title, status, mostRequests, message, remedy) => {
  let world, run;
  beforeAll(async () => {
    world = await startAgentWorld({ status });
    run = await race(world);
  });

  test.each(CLIS)('is an error with its remedy for %s, found before the retries run out', (cli) => {
    expect(run.attempts[cli]).toMatchObject({
      outcome: 'error',
      timedOut: false,
      error: { message: expect.stringMatching(message), remedy: expect.stringMatching(remedy) },
      cost: { usd: null, source: 'unknown' },
    });
    expect(world.requestsOf(cli).length).toBeLessThanOrEqual(
      cli === 'codex' ? mostRequests : Math.min(mostRequests, 8),
    );
  });
});

describe.each(CLIS)('%s', (cli) => {
  const entry = `${cli}:${MODELS[cli]}`;

  test('rides out a 500 at the start and a 429 in the middle', async () => {
    const world = await startAgentWorld(() =>
      world.requests.length === 0 ? { status: 500 } : { status: 429, failAfter: 1, failTimes: 2 },
    );
    const run = await runEntry(entry, { env: world.env });

    expect(world.requests.map(({ kind }) => kind)).toEqual(['error', 'tool', 'error', 'final']);
    expect(run).toMatchObject({
      problem: undefined,
      exitCode: 0,
      tokens: { input: 3000, cacheRead: 1900, output: 80 },
    });
  });

  test('keeps its usage when the key is revoked in the middle', async () => {
    const { env } = await startAgentWorld({ status: 401, failAfter: 1 });
    const run = await runEntry(entry, { env });

    expect(run).toMatchObject({ tokens: FIRST_REQUEST, changes: '?? hello.txt', aborted: false });
    expect(run.problem.message).toMatch(/could not authenticate/);
    expect(run.cost.usd).toBeGreaterThan(0);
  });

  test('keeps the usage of finished requests when it is stopped', async () => {
    const flag = join(scratchFolder(), 'second-command');
    const world = await startAgentWorld(() => ({
      toolTurns: 2,
      command: world.requests.length === 0 ? 'true' : `sleep 1; touch ${flag}; sleep 100`,
    }));
    const stop = new AbortController();
    const poll = setInterval(() => existsSync(flag) && stop.abort(), 100);
    const run = await runEntry(entry, { env: world.env, signal: stop.signal }).finally(() => clearInterval(poll));

    // OpenCode counts a request only once its command has ended.
    const requests = cli === 'opencode' ? 1 : 2;
    expect(run).toMatchObject({
      aborted: true,
      problem: undefined,
      tokens: { input: 1000 * requests, output: 50 * requests },
    });
    expect(run.cost.usd).toBeGreaterThan(0);
  });
});
