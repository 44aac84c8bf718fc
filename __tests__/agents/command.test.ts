import { describe, expect, test } from '@jest/globals';
import { checkAgent } from '../../src/agents/check.ts';
import { resolveSetups } from '../../src/agents/setups.ts';
import { runEntry } from '../support/agent-run.ts';
import { cleanEnv } from '../support/scratch.ts';

const run = (command, fields = {}, options = {}) => runEntry({ name: 'mine', command, ...fields }, options);

test('the prompt arrives on stdin, stdout is the answer, and the exit code is no fault', async () => {
  const result = await run('cat; echo noise >&2; touch made; exit 126');
  expect(result).toMatchObject({ answer: 'Write hello.txt.', exitCode: 126, problem: undefined, changes: '?? made' });
  expect(result.transcript).toContain('noise');
  expect(result.cost).toEqual({ usd: null, source: 'unknown' });
});

test.each([
  [{ preamble: '/help me' }, 'Go.', 'Instructions for this task:\n\n/help me\n\nGo.'],
  [{}, '!rm -rf', 'Your task:\n\n!rm -rf'],
])('with %j the prompt %j starts with fixed text', async (fields, prompt, sent) => {
  expect((await run('cat', fields, { prompt })).answer).toBe(sent);
});

test('args are appended as they are', async () => {
  const { answer } = await run("printf '[%s]'\n", { args: ["it's", '$HOME; x'] });
  expect(answer).toBe("[it's][$HOME; x]");
});

test('it sees the variables that it names and no key', async () => {
  const env = cleanEnv({ MY_KEY: 'mine', ANTHROPIC_API_KEY: 'theirs', GITHUB_TOKEN: 'theirs' });
  const { answer } = await run('env', { env: ['MY_KEY'], model: 'm1' }, { env, budgetUsd: 2, access: 'read-only' });
  expect(answer.split('\n')).toEqual(
    expect.arrayContaining([
      'MY_KEY=mine',
      'PATCHRACE_MODEL=m1',
      'PATCHRACE_BUDGET_USD=2',
      'PATCHRACE_ACCESS=read-only',
    ]),
  );
  expect(answer).not.toContain('theirs');
});

test('a timeout is recorded and is no fault', async () => {
  expect(await run('sleep 100', {}, { timeoutSeconds: 0.2 })).toMatchObject({ timedOut: true, problem: undefined });
});

describe('usage', () => {
  const report = (usage) => `echo '${JSON.stringify(usage)}' > "$PATCHRACE_USAGE_FILE"`;

  test('a reported cost is taken', async () => {
    expect((await run(report({ cost_usd: 0.25 }))).cost).toEqual({ usd: 0.25, source: 'reported' });
  });

  test("tokens are priced at the agent's own rates", async () => {
    const settings = { pricing: { mine: { input_per_1m: 1, output_per_1m: 10 } } };
    expect(await run(report({ input_tokens: 1000, output_tokens: 100 }), {}, { settings })).toMatchObject({
      tokens: { input: 1000, output: 100 },
      cost: { usd: 0.002, source: 'priced' },
    });
  });

  test.each([
    report({ cost_usd: -1, input_tokens: 'many' }),
    'rm "$PATCHRACE_USAGE_FILE"; mkfifo "$PATCHRACE_USAGE_FILE"',
    `echo '{"cost_usd": 1}' > other.json; ln -sf "$PWD/other.json" "$PATCHRACE_USAGE_FILE"`,
  ])('stays unknown after %s', async (command) => {
    expect(await run(command)).toMatchObject({ tokens: undefined, cost: { usd: null } });
  });
});

describe('a missing program', () => {
  test.each(['no-such-agent --yes', './no-such-agent', 'cd . && no-such-agent'])('is a fault of %j', async (line) => {
    expect((await run(line)).problem.message).toMatch(/no-such-agent" of agent "mine" was not found/);
  });

  test.each(['exit 127', 'sh agent.sh'])('is not to be blamed for the 127 of %j', async (line) => {
    const result = await run(line, {}, { files: { 'agent.sh': 'no-such-tool\n' } });
    expect(result).toMatchObject({ exitCode: 127, problem: undefined });
  });

  test.each([
    ['no-such-agent --yes', false],
    ['DEBUG=1 no-such-agent', false],
    ['/no/such/agent', false],
    ['git status', true],
    ['cd src && make', true],
    ['if true; then :; fi', true],
    ['./scripts/agent.sh', true],
    ['X=1; echo $X', true],
    ['X=1 ', true],
    ['fix () { :; }; fix', true],
    ['no-such-agent || true', true],
    ['PATH=/opt/bin no-such-agent', true],
    ['"$AGENT" --yes', true],
  ])('before the run, %j counts as ready: %j', async (command, ready) => {
    const [setup] = await resolveSetups([{ name: 'mine', command }]);
    expect((await checkAgent(setup, cleanEnv())).ready).toBe(ready);
  });
});
