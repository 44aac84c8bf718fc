import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { runAction } from '../../support/action.ts';
import { CHANGES, GATE, QUIET_GATE, siteToGate, siteToRace } from '../../support/action-project.ts';
import { TOKENS } from '../../support/github/accounts.ts';
import { scratchFolder } from '../../support/scratch.ts';

const ON_LABEL = { mode: 'race', label: 'patchrace', comment: false };

/** A command that shows whether it was ever run. */
function tripwire() {
  const path = join(scratchFolder(), 'tripped');
  return { command: `touch ${path}`, tripped: () => existsSync(path) };
}

async function raceWithTripwire(options) {
  const { command, tripped } = tripwire();
  const settings = { test_command: command };
  return { tripped, ...(await siteToRace([{ name: 'agent', command }], { ...options, settings })) };
}

describe('a label', () => {
  test('starts a race when a writer applies it, in any letter case', async () => {
    const { site, pull, tripped } = await raceWithTripwire();
    const { record } = await runAction(site, pull.label('PatchRace', { sender: 'maintainer' }), ON_LABEL);
    expect(record.attempts).toHaveLength(1);
    expect(tripped()).toBe(true);
  });

  test.each([
    [
      'the triage role applies it',
      (pull) => pull.label('patchrace', { sender: 'triager' }),
      /triager has no write access/,
    ],
    [
      'an actor that is no user applies it',
      (pull) => pull.label('patchrace', { sender: 'Copilot' }),
      /Copilot is not authorised/,
    ],
    ['it is another label', (pull) => pull.label('bug'), /when the label "patchrace" is applied/],
    [
      'it is still there at a later push',
      (pull) => pull.label('patchrace') && pull.push(CHANGES.docs).event(),
      /when the label/,
    ],
    [
      'it is gone by the time of a re-run',
      (pull) => [pull.label('patchrace'), pull.unlabel('patchrace')][0],
      /when the label/,
    ],
  ])('starts nothing when %s, and the summary says why', async (_, cause, reason) => {
    const { site, pull, tripped } = await raceWithTripwire();
    const { exitCode, summary, outputs } = await runAction(site, cause(pull), { ...ON_LABEL, comment: true });
    expect({ exitCode, outputs, tripped: tripped(), comments: pull.comments() }).toEqual({
      exitCode: 0,
      outputs: {},
      tripped: false,
      comments: [],
    });
    expect(summary).toMatch(reason);
  });
});

test("a stranger's comment starts no race", async () => {
  const { site, pull, tripped } = await raceWithTripwire();
  const payload = {
    action: 'created',
    issue: { number: pull.number, pull_request: {} },
    sender: { login: 'stranger' },
  };
  const { summary } = await runAction(site, site.event('issue_comment', site.author.base, payload), { mode: 'race' });
  expect(summary).toContain('stranger has no write access');
  expect(tripped()).toBe(false);
});

describe("a fork's code", () => {
  test.each(['pull_request', 'pull_request_target'])("is not raced on %s, even on a writer's label", async (name) => {
    const { site, pull, tripped } = await raceWithTripwire({ fork: true });
    const { exitCode, summary } = await runAction(site, pull.label('patchrace', { name }), ON_LABEL);
    expect({ exitCode, tripped: tripped() }).toEqual({ exitCode: 0, tripped: false });
    expect(summary).toContain('allow-fork-code');
  });

  test('is raced when the workflow opts in by name', async () => {
    const { site, pull } = await raceWithTripwire({ fork: true });
    const event = pull.label('patchrace', { name: 'pull_request_target' });
    const { record } = await runAction(site, event, { ...ON_LABEL, 'allow-fork-code': 'yes' });
    expect(record.tasks[0].startCommit).toBe(pull.head);
  });

  test.each([
    ['on pull_request_target', 'pull_request_target', {}, {}, false],
    ['where the step has a key', 'pull_request', {}, { ANTHROPIC_API_KEY: 'sk-dummy-0000000000' }, false],
    ['where there is no secret', 'pull_request', { 'comment-key': 'front-end-checks' }, {}, true],
    ['where the workflow opts in', 'pull_request_target', { 'allow-fork-code': true }, {}, true],
  ])("has the gate's tests run or refused, never passed over, %s", async (_, name, inputs, env, runs) => {
    const { command, tripped } = tripwire();
    const { site, pull } = await siteToGate(CHANGES.docs, { fork: true });
    const given = { ...QUIET_GATE, sandbox: 'off', 'test-command': command, ...inputs };
    const { exitCode, outputs } = await runAction(site, pull.event('opened', { name }), given, { env });
    expect(tripped()).toBe(runs);
    expect({ exitCode, ...outputs }).toMatchObject(
      runs ? { exitCode: 0, verdict: 'pass' } : { exitCode: 1, verdict: 'unknown', 'auto-merge-eligible': 'false' },
    );
  });
});

test.each([
  ['pass', CHANGES.clean, 0],
  ['fail', CHANGES.skipsTest, 1],
])('with a read-only token the summary has the result, and a %s stands', async (verdict, change, code) => {
  const { site, pull } = await siteToGate(change, { fork: true });
  const { exitCode, outputs, summary, annotations } = await runAction(site, pull.event(), GATE, {
    token: TOKENS.readOnly,
  });
  expect({ exitCode, verdict: outputs.verdict, id: outputs['comment-id'] }).toEqual({ exitCode: code, verdict });
  expect(summary).toMatch(new RegExp(`^### . Gate ${verdict}ed`));
  expect(annotations).toContainEqual({ name: 'warning', message: expect.stringContaining('pull-requests: write') });
});

test('a token that GitHub rejects stops the step before anything is spent', async () => {
  const { site, pull, tripped } = await raceWithTripwire();
  const options = { token: TOKENS.expired, checkout: { depth: 0 } };
  const { exitCode, annotations } = await runAction(site, pull.event(), { mode: 'race' }, options);
  expect({ exitCode, tripped: tripped() }).toEqual({ exitCode: 1, tripped: false });
  expect(annotations).toContainEqual({ name: 'error', message: expect.stringContaining('does not accept the token') });
});

test('a read-only token is warned of before the agents start, and their result goes to the summary', async () => {
  const { site, pull } = await raceWithTripwire();
  const { exitCode, log, summary } = await runAction(site, pull.event(), { mode: 'race' }, { token: TOKENS.readOnly });
  expect(exitCode).toBe(0);
  expect(log).toMatch(/::warning::Could not write the comment[^]*^agent: /m);
  expect(summary).toContain('| agent |');
});
