// Each fixture is what a real CLI printed against the scripted model. A script of the same name prints it again.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { runEntry } from '../support/agent-run.ts';
import { PROJECT_ROOT } from '../support/scratch.ts';
import { envWithPrograms } from '../support/stand-in.ts';

const FOLDER = join(PROJECT_ROOT, '__tests__/fixtures/agents');
const ENTRIES = { codex: 'codex:gpt-5.5', opencode: 'opencode:anthropic/claude-sonnet-4-6' };

const both = (cacheWrite) => ({ input: 3000, cacheRead: 1900, cacheWrite, output: 80 });
const first = (cacheWrite) => ({ input: 1000, cacheRead: 400, cacheWrite, output: 50 });
const cost = (usd, source) => ({ usd: expect.closeTo(usd, 9), source });
const done = (tokens, paid) => ({ answer: 'Done: wrote hello.txt', problem: undefined, tokens, cost: paid });
const fault = (pattern) => ({
  problem: { message: expect.stringMatching(pattern), remedy: expect.stringMatching(/\w/) },
  tokens: undefined,
  cost: { usd: null, source: 'unknown' },
  aborted: false,
  timedOut: false,
});

const KEY = fault(/could not authenticate/);
const LIMIT = fault(/hit a rate limit/);
const OUTAGE = fault(/provider of .* is failing/);
const MODEL = fault(/could not find its model/);
const NETWORK = fault(/could not reach its provider/);
const NO_FAULT = { problem: undefined };

const EXPECTED = {
  'claude-success': { ...done(both(300), cost(0.005295, 'reported')), model: 'claude-sonnet-4-6' },
  'claude-success-json': done(both(300), cost(0.00668, 'reported')),
  'claude-denied': done(both(300), cost(0.005295, 'reported')),
  'claude-budget': { ...NO_FAULT, overBudget: true, tokens: { input: 2000 }, cost: cost(0.00549, 'reported') },
  'claude-max-turns': { ...NO_FAULT, overBudget: false, tokens: { input: 2000 } },
  'claude-sigterm': { ...NO_FAULT, tokens: { input: 1000 }, cost: { source: 'estimated' } },
  'claude-401': KEY,
  'claude-401-midrun': { problem: KEY.problem, tokens: first(100), cost: cost(0.002745, 'reported') },
  'claude-missing-key': KEY,
  'claude-429': LIMIT,
  'claude-500': OUTAGE,
  'claude-unknown-model': MODEL,
  'claude-unreachable': NETWORK,
  'claude-root-refused': fault(/ended before its model answered: .*root\/sudo/),

  'codex-success': done(both(0), cost(0.00885, 'priced')),
  'codex-denied': done(both(0), cost(0.00885, 'priced')),
  'codex-sigterm': { ...NO_FAULT, tokens: undefined },
  'codex-401': KEY,
  'codex-401-midrun': KEY,
  'codex-missing-key': KEY,
  'codex-429': LIMIT,
  'codex-500': OUTAGE,
  'codex-unknown-model': MODEL,
  'codex-unreachable': NETWORK,

  'gemini-success': { ...done(both(0), cost(0.0024125, 'priced')), model: 'gemini-2.5-pro' },
  'gemini-max-turns': { ...NO_FAULT, tokens: { input: 2000, output: 100 } },
  'gemini-sigterm': { ...NO_FAULT, tokens: undefined },
  'gemini-401': KEY,
  'gemini-401-midrun': { problem: KEY.problem, tokens: first(0) },
  'gemini-missing-key': KEY,
  'gemini-429': LIMIT,
  'gemini-500': OUTAGE,
  'gemini-unknown-model': MODEL,
  'gemini-unreachable': NETWORK,
  'gemini-no-auth-type': fault(/Invalid auth method/),
  'gemini-untrusted': fault(/not running in a trusted directory/),

  'opencode-success': done(both(300), cost(0.005295, 'reported')),
  'opencode-success-openai': done(both(0), { source: 'reported' }),
  'opencode-sigterm': NO_FAULT,
  'opencode-401': KEY,
  'opencode-401-midrun': { problem: KEY.problem, tokens: first(100), cost: cost(0.002745, 'reported') },
  'opencode-missing-key': KEY,
  'opencode-429': LIMIT,
  'opencode-500': OUTAGE,
  'opencode-unknown-model': MODEL,
  'opencode-unreachable': NETWORK,
  'opencode-shared-home': fault(/ended before its model answered/),

  'copilot-success': { ...done(both(0), cost(0.00379, 'priced')), model: 'gpt-4.1' },
  'copilot-success-anthropic': done(both(300), cost(0.005295, 'priced')),
  'copilot-denied': done(undefined, { usd: null }),
  'copilot-sigterm': NO_FAULT,
  'copilot-401': KEY,
  'copilot-401-midrun': { problem: KEY.problem, tokens: first(0) },
  'copilot-missing-key': KEY,
  'copilot-no-github-token': KEY,
  'copilot-429': LIMIT,
  'copilot-500': OUTAGE,
  'copilot-unknown-model': MODEL,
  'copilot-unreachable': NETWORK,
};

function replay(name) {
  const [cli] = name.split('-');
  const path = join(FOLDER, name);
  const exitCode = Number.parseInt(readFileSync(`${path}.exit`, 'utf8'));
  // The usage file comes first, since a CLI that prints a second refusal is ended at once.
  const script = `
    while [ $# -gt 0 ]; do [ "$1" = --usage-output-file ] && cp '${path}.usage.json' "$2" 2>/dev/null; shift; done
    cat '${path}.stdout' 2>/dev/null
    cat '${path}.stderr' >&2 2>/dev/null
    exit ${Number.isNaN(exitCode) ? 143 : exitCode}`;
  return runEntry(ENTRIES[cli] ?? cli, { env: envWithPrograms({ [cli]: script }) });
}

test('every capture has an expectation', () => {
  const captures = new Set(readdirSync(FOLDER).map((file) => file.split('.')[0]));
  expect([...captures].sort()).toEqual(Object.keys(EXPECTED).sort());
});

test.concurrent.each(Object.keys(EXPECTED))('%s is read rightly', async (name) => {
  expect(await replay(name)).toMatchObject(EXPECTED[name]);
});
