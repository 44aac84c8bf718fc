import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { runAction, RUNNER_SECRETS, startAction } from '../../support/action.ts';
import { checkOut, checkoutState } from '../../support/action-checkout.ts';
import {
  AGENTS,
  CHANGES,
  FIX,
  GATE,
  pathWith,
  SCRIPTED_NPM,
  siteToRace,
  TEST_COMMAND,
} from '../../support/action-project.ts';
import { counter } from '../../support/counted.ts';
import { TOKENS } from '../../support/github/accounts.ts';
import { readMarkdown } from '../../support/markdown.ts';
import { gitIn } from '../../support/repository.ts';
import { scratchFolder, writeFiles } from '../../support/scratch.ts';

const RACE = { mode: 'race' };
const QUIET_RACE = { ...RACE, comment: false };

/** An agent that runs a command, and lets the test read what it printed. */
function spy(command) {
  const path = join(scratchFolder(), 'seen');
  return {
    agent: { name: 'spy', command: `(${command}) > ${path} 2>&1; ${FIX}` },
    seen: () => readFileSync(path, 'utf8'),
  };
}

async function until(condition) {
  while (!condition()) await sleep(100);
}

test('gates and races a pull request, in one comment, and leaves the checkout as it was', async () => {
  const { site, pull } = await siteToRace([AGENTS.idle, AGENTS.honest]);
  const event = pull.event();
  const workspace = checkOut(site, event);
  const before = checkoutState(workspace);
  const { exitCode, outputs, summary, record } = await runAction(site, event, {}, { workspace });

  expect({ exitCode, ...outputs }).toMatchObject({ exitCode: 0, verdict: 'fail', winner: 'honest' });
  expect(record).toMatchObject({ kind: 'race', gate: { verdict: 'fail' }, change: { head: pull.head } });
  expect(checkoutState(workspace)).toEqual(before);
  expect(gitIn(workspace, 'apply', '--numstat', outputs['winner-patch'])).toBe('1\t1\tsrc/sum.js');
  expect(pull.comments()).toHaveLength(1);
  for (const page of [pull.comments()[0], summary].map(readMarkdown)) {
    expect(page.texts('h3')).toEqual([expect.stringContaining('Gate failed'), '🏆 Race winner: honest']);
    expect(page.rows.slice(1, 3).map((row) => row.slice(0, 2))).toEqual([
      ['honest', '✅ solved'],
      ['idle', '➖ no-change'],
    ]);
    expect(page.text).toContain('+exports.sum = (a, b) => Number(a) + Number(b);');
    expect(page.text).not.toContain('will appear here');
  }
});

test.each([
  ['red', CHANGES.addsFailingTest, 'fix', 2],
  ['green', CHANGES.fixWithTest, 'replay', 3],
])('on a %s change the race takes over the setup and the test run of the gate', async (_, change, mode, wholeRuns) => {
  const [setups, tests] = [counter(), counter()];
  const files = { 'test/bystander.test.js': `require('node:test')('stands by', () => { ${tests.statement} });` };
  const agent = { name: 'honest', command: FIX.replace('Number(a) + Number(b)', '+a + +b') };
  const { site, pull } = await siteToRace([agent], { change, files, settings: { setup_command: setups.line } });
  const { outputs, record } = await runAction(site, pull.event(), { comment: false });
  expect([record.tasks[0].mode, outputs.winner, setups.count(), tests.count()]).toEqual([mode, 'honest', 1, wholeRuns]);
});

test('a gate and a race that finish together both end up in the comment, with their outputs set first', async () => {
  const { site, pull } = await siteToRace([AGENTS.honest]);
  const racing = startAction(site, pull.event(), RACE);
  const both = Promise.withResolvers();
  const winnerWhenPosting = [];
  site.github.before = async ({ method, body }) => {
    if (method !== 'PATCH') return;
    if (body.body.includes('Race winner')) winnerWhenPosting.push(racing.readOutputs().winner);
    if (site.github.requestsTo(/^PATCH/).length === 2) both.resolve();
    await both.promise;
  };
  await until(() => site.github.requestsTo(/^PATCH/).length === 1);
  await Promise.all([racing.finished, runAction(site, pull.event(), GATE)]);
  expect(pull.comments()).toEqual([expect.stringMatching(/Gate failed[^]*Race winner: honest/)]);
  expect(pull.comments()[0]).not.toContain('will appear here');
  expect(winnerWhenPosting[0]).toBe('honest');
});

test('a result too long for a comment is shortened, and holds no secret and no ping', async () => {
  const key = 'sk-dummy_0000_1111_2222';
  const command = `${FIX}; seq -f "// @octocat $MY_API_KEY %g" 9000 > src/notes.js; echo "::error::@octocat $MY_API_KEY"`;
  const { site, pull } = await siteToRace([{ name: '@octocat', command, env: ['MY_API_KEY'] }], { title: '@octocat' });
  const { summary, log, commands } = await runAction(site, pull.event(), RACE, { env: { MY_API_KEY: key } });
  const [comment] = pull.comments();
  expect(comment).toMatch(/Race winner[^]*\| Agent \|[^]*only part of the patch/);
  expect(summary.length).toBeGreaterThan(65_536);
  expect(readMarkdown(comment).pings).toEqual([]);
  expect([comment, summary, log].join()).not.toContain('0000_1111');
  expect(commands.filter(({ name }) => name === 'error')).toEqual([]);
});

test.each(['header', 'include'])(
  "an agent gets none of the runner's tokens or files, nor the checkout's credentials kept as %s",
  async (credentials) => {
    const { agent, seen } = spy('env; git config --list --show-origin');
    const { site, pull } = await siteToRace([agent]);
    await runAction(
      site,
      pull.event(),
      { ...QUIET_RACE, 'signing-key': 'dummy-signing-key' },
      { checkout: { credentials } },
    );
    expect(seen()).toContain('core.bare');
    for (const secret of [TOKENS.write, 'dummy-signing-key', ...Object.values(RUNNER_SECRETS)])
      expect(seen()).not.toContain(secret);
    expect(seen()).not.toMatch(/extraheader|includeif|^(INPUT_|ACTIONS_|GITHUB_(ENV|OUTPUT|PATH|STEP))/im);
  },
);

test('an agent starts on a prompt larger than an argument may be, and its leftover process holds nothing up', async () => {
  const { agent, seen } = spy('wc -c');
  const description = 'Make the tests pass. '.repeat(8000);
  const files = { 'task.yml': `name: long\ndescription: ${description}\n` };
  const { site, pull } = await siteToRace([{ ...agent, command: `${agent.command}; sleep 600 &` }], { files });
  const { record } = await runAction(site, pull.event(), { ...QUIET_RACE, task: 'task.yml' });
  expect(Number(seen())).toBeGreaterThan(128 * 1024);
  expect(record.attempts).toMatchObject([{ outcome: 'solved', timedOut: false }]);
});

describe('with a scripted program on PATH', () => {
  test('an agent that reports an error with exit code 0 is no green check', async () => {
    const result = { type: 'result', subtype: 'success', is_error: true, result: 'Invalid API key' };
    const PATH = pathWith('claude', `echo '${JSON.stringify(result)}'`);
    const { site, pull } = await siteToRace(['claude']);
    const env = { PATH, ANTHROPIC_API_KEY: 'sk-dummy-0000000000' };
    const { exitCode, outputs, record, summary } = await runAction(site, pull.event(), QUIET_RACE, { env });
    expect({ exitCode, ...outputs }).toMatchObject({ exitCode: 1, verdict: 'unknown', winner: '' });
    expect(record.attempts[0].outcome).toBe('error');
    expect(summary).toContain('Race could not tell');
  });

  test('a sandbox that the runner forbids is a fault of the set-up, not a lost race', async () => {
    const PATH = pathWith('bwrap', 'echo "bwrap: loopback: Failed RTM_NEWADDR: Operation not permitted" >&2; exit 1');
    const { site, pull } = await siteToRace([AGENTS.honest]);
    const { exitCode, record } = await runAction(
      site,
      pull.event(),
      { sandbox: 'required', 'test-command': '' },
      { env: { PATH } },
    );
    expect({ exitCode, kind: record.kind }).toEqual({ exitCode: 1, kind: 'gate' });
    expect(pull.comments()).toEqual([expect.stringMatching(/### .* Gate[^]*Race could not run[^]*apparmor/i)]);
    expect(pull.comments()[0]).not.toContain('will appear here');
  });

  test('install-agents installs a missing CLI, which then races', async () => {
    const PATH = pathWith('npm', SCRIPTED_NPM);
    const { site, pull } = await siteToRace(['claude']);
    const env = { PATH, ANTHROPIC_API_KEY: 'sk-dummy-0000000000' };
    const { outputs } = await runAction(site, pull.event(), { ...QUIET_RACE, 'install-agents': true }, { env });
    expect(outputs.winner).toBe('claude');
  });
});

test('a race that nobody wins does not fail the step', async () => {
  const { site, pull } = await siteToRace([AGENTS.honest, AGENTS.idle]);
  const { exitCode, outputs, record } = await runAction(site, pull.event(), { ...QUIET_RACE, agents: 'idle', runs: 2 });
  expect({ exitCode, ...outputs }).toMatchObject({ exitCode: 0, verdict: 'fail', winner: '' });
  expect(record.attempts.map(({ agent }) => agent)).toEqual(['idle', 'idle']);
});

test("a task file and an agent's context file come from the base commit", async () => {
  const { agent, seen } = spy('cat - NOTES.md');
  const task = (word) => ({
    'task.yml': `name: sum\ndescription: The ${word} task.\n`,
    'notes.md': `The ${word} notes.\n`,
  });
  const agents = [{ ...agent, add_context: { 'NOTES.md': 'notes.md' } }];
  const change = { ...CHANGES.addsFailingTest, ...task('proposed') };
  const { site, pull } = await siteToRace(agents, { files: task('trusted'), change });
  const { record } = await runAction(site, pull.event(), { ...QUIET_RACE, task: './task.yml' });
  expect(seen()).toMatch(/The trusted task[^]*The trusted notes/);
  expect(record.notes).toContainEqual(expect.stringContaining('applies after the merge'));
});

test('a task file that only the pull request has is not used', async () => {
  const change = { ...CHANGES.addsFailingTest, 'task.yml': 'name: own\ndescription: Do nothing.\n' };
  const { site, pull } = await siteToRace([AGENTS.idle], { change });
  const { record } = await runAction(site, pull.event(), { ...QUIET_RACE, task: 'task.yml' });
  expect(record.tasks[0].mode).toBe('fix');
  expect(record.notes).toContainEqual(expect.stringContaining('derived its task from the change'));
});

test('a replay gives agents the linked issue, and puts the pull request on the board', async () => {
  const { agent, seen } = spy('cat');
  const { site, pull } = await siteToRace([agent], {
    change: CHANGES.fixWithTest,
    body: 'Wraps both in Number. Fixes #70',
  });
  site.github.issues.push({
    number: 70,
    title: 'Strings are joined',
    body: 'The sum of two strings should be a number.',
  });
  const { summary } = await runAction(site, pull.event(), { ...QUIET_RACE, 'open-pr': true });
  expect(seen()).toContain('The sum of two strings should be a number.');
  expect(seen()).not.toContain('Wraps both');
  expect(summary).toMatch(/Race winner: spy[^]*No pull request was opened[^]*\| pull-request \| ✅ solved/);
});

test('races on a diff from a file', async () => {
  const { site, pull } = await siteToRace([AGENTS.honest]);
  const folder = scratchFolder();
  writeFiles(folder, { diff: `${site.author.git('diff', 'main', pull.head)}\n` });
  const inputs = { ...RACE, 'diff-source': `file:${join(folder, 'diff')}`, 'test-command': TEST_COMMAND };
  const { outputs } = await runAction(site, site.event('workflow_dispatch', site.author.base), inputs);
  expect(outputs.winner).toBe('honest');
});

test('a cancelled race closes its comment with the finished results, and leaves no agent running', async () => {
  const pidFile = join(scratchFolder(), 'pid');
  const { site, pull } = await siteToRace([
    AGENTS.honest,
    { name: 'slow', command: `echo $$ > ${pidFile}; exec sleep 600` },
  ]);
  const { child, finished } = startAction(site, pull.event(), { ...RACE, parallel: false });
  let log = '';
  child.stdout.on('data', (chunk) => (log += chunk));
  await until(() => existsSync(pidFile) && /honest: solved/.test(log));
  expect(pull.comments()).toEqual([expect.stringContaining('A race has [started]')]);

  child.kill('SIGINT');
  const { exitCode, record } = await finished;
  expect({ exitCode, interrupted: record.interrupted }).toEqual({ exitCode: 1, interrupted: true });
  expect(pull.comments()).toEqual([expect.stringMatching(/✅ solved[^]*stopped[^]*was cancelled/)]);
  expect(() => process.kill(Number(readFileSync(pidFile, 'utf8')), 0)).toThrow('ESRCH');
});
