import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { appendToBranch } from '../../src/history/branch.ts';
import { runCli } from '../support/bundle.ts';
import { attempt, gateRecord, raceRecord, saveRun } from '../support/records.ts';
import { createRepository, gitIn } from '../support/repository.ts';
import { cleanEnv, scratchFolder, writeFiles } from '../support/scratch.ts';

const QUESTIONS = ['history', 'leaderboard', 'trend', 'ratings'];
const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString();
const duel = (task, days) =>
  raceRecord(
    [
      { task, patchFile: 'alpha.patch', cost: { usd: 0.5, source: 'reported' } },
      { task, agent: 'beta', outcome: 'failed' },
    ],
    { startedAt: daysAgo(days) },
  );

async function storeOf(...records) {
  const store = scratchFolder('store');
  for (const record of records) await saveRun(record, { store, files: { 'alpha.patch': 'a patch\n' } });
  const cli = (...args) => runCli(args, { env: { PATCHRACE_HOME: store } });
  const json = async (...args) => JSON.parse((await cli(...args, '--format', 'json')).stdout);
  return { store, cli, json };
}

describe('with some history', () => {
  const records = [duel('sum', 40), gateRecord({}, { startedAt: daysAgo(3) }), duel('sum', 2), duel('sort', 1)];
  const ids = records.map(({ id }) => id);
  let cli, json;
  beforeAll(async () => ({ cli, json } = await storeOf(...records)));

  test('leaderboard prints a row for each setup and marks those with too little data', async () => {
    expect((await cli('leaderboard')).stdout.split('\n').slice(0, 6)).toEqual([
      'Setup    Races  Wins  Solved  Solve rate (95%)  Score  Mean time  Cost/solved  Lately',
      '───────  ─────  ────  ──────  ────────────────  ─────  ─────────  ───────────  ───────────',
      'alpha †      3     3     3/3   100% (44%–100%)     90        10s        $0.50  cannot tell',
      'beta †       3     0     0/3       0% (0%–56%)     30        10s            –  cannot tell',
      '',
      '† Too little data: fewer than 5 races.',
    ]);
  });

  test('leaderboard takes --since, --task and --min-runs', async () => {
    expect((await json('leaderboard', '--since', '7d'))[0].races).toBe(2);
    expect((await json('leaderboard', '--since', '2001-01-01', '--task', 'sort'))[0].races).toBe(1);
    expect((await cli('leaderboard', '--min-runs', '4')).stdout).toContain('No race in the history matches.');
  });

  test('history lists runs of every kind, newest first', async () => {
    const listed = async (...args) => (await json('history', ...args)).map(({ id }) => id);
    expect(await listed()).toEqual(ids.toReversed());
    expect(await listed('--task', 'sum', '--agent', 'beta', '--limit', '1')).toEqual([ids[2]]);
    const { stdout } = await cli('history', '--limit', '3');
    expect(stdout).toMatch(/sort +alpha, beta +alpha won, 1\/2 solved/);
    expect(stdout).toContain('gate pass (100)');
    expect(stdout).toContain('The newest 3 of 4 runs.');
  });

  test("trend gives a setup's scores, oldest first", async () => {
    const points = [ids[2], ids[3]].map((run) => ({ run, meanScore: 30 }));
    expect(await json('trend', '--agent', 'beta', '--days', '30')).toMatchObject([{ agent: 'beta', points }]);
    expect((await cli('trend', '--task', 'sum')).stdout).toMatch(/alpha +2 +▇▇ +90 +cannot tell/);
  });

  test('results shows the last run, that of a task or task file, or one by id or path', async () => {
    const folder = scratchFolder();
    writeFiles(folder, { 'task.yaml': 'name: sum\ndescription: Add.\n' });
    expect((await cli('results')).stdout).toMatch(/Winner: alpha\nTask sort/);
    expect((await json('results', 'sum')).id).toBe(ids[2]);
    expect((await json('results', join(folder, 'task.yaml'))).id).toBe(ids[2]);
    const [{ patchFile }] = (await json('results', ids[0].slice(0, 15))).attempts;
    expect((await json('results', join(patchFile, '../record.json'))).id).toBe(ids[0]);
    expect((await cli('results', ids[1])).stdout).toContain('gate pass');
  });

  test.each([
    [['leaderboard', '--since', 'yesterday'], 'Give an age such as 7d, or a date such as 2026-01-31.'],
    [['leaderboard', '--since', '2026-02-30'], 'Give an age such as 7d'],
    [['leaderboard', '--min-runs', '1.5'], 'Give a whole number'],
    [['history', '--limit', '0'], 'Give a number of 1 or more.'],
    [['results', 'other'], 'Recent tasks: sort, sum.'],
    [['results', '2'], 'Several ids start with "2"'],
    [['history', '--results-branch', 'results'], 'is not inside a git repository'],
  ])('%j is refused with a remedy', async (args, message) => {
    expect(await cli(...args)).toMatchObject({ exitCode: 2, stdout: '', stderr: expect.stringContaining(message) });
  });
});

describe('an empty history', () => {
  test.each([...QUESTIONS, 'results', 'verify'])('is explained by %s, which writes nothing', async (command) => {
    const cwd = scratchFolder();
    const { exitCode, stdout } = await runCli([command], { cwd });
    expect({ exitCode, files: readdirSync(cwd) }).toEqual({ exitCode: 0, files: [] });
    expect(stdout).toContain('`patchrace run` and `patchrace benchmark` fill the history.');
  });

  test('is an empty list in JSON', async () => {
    expect(await runCli(['ratings', '--json'])).toMatchObject({ exitCode: 0, stdout: '[]' });
  });
});

test('a reset starts the ratings afresh and deletes no record', async () => {
  const { store, cli, json } = await storeOf(duel('sum', 2), duel('sum', 1));
  const before = await json('ratings');
  expect((await cli('ratings', '--reset')).stdout).toContain('every setup starts at 1500');
  expect(await json('ratings', '--all')).toEqual(before);
  await saveRun(duel('sum', -1), { store });
  expect((await cli('ratings')).stdout).toMatch(/alpha † +1 +1516 +\d+ \(\d+–\d+\)/);
  expect(await json('history')).toHaveLength(3);
});

test('damaged, newer and copied records are named, passed over and left alone', async () => {
  const record = duel('sum', 1);
  const { store, cli } = await storeOf(record);
  const files = { 'runs/cut/record.json': '{"schema', 'runs/next/record.json': '{"schemaVersion":2}' };
  writeFiles(store, { ...files, 'runs/.DS_Store': '' });
  cpSync(join(store, 'runs', record.id), join(store, 'runs/copy'), { recursive: true });
  const { exitCode, stdout, stderr } = await cli('leaderboard', '--format', 'json');
  expect([exitCode, JSON.parse(stdout)[0].races]).toEqual([0, 1]);
  expect(stderr.split('\n')).toEqual([
    `warning: Passed over runs/copy: its record belongs in runs/${record.id}.`,
    'warning: Passed over runs/cut: its record is damaged: it is not whole JSON.',
    'warning: Passed over runs/next: its record is in a newer format, version 2, and this patchrace reads version 1.',
  ]);
  expect(await cli('results', 'next')).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('Upgrade') });
  for (const [path, text] of Object.entries(files)) expect(readFileSync(join(store, path), 'utf8')).toBe(text);
});

test('a killed run is no damage, counts for nothing, and shows the attempts that it finished', async () => {
  const { store, cli } = await storeOf(duel('sum', 1));
  const id = '20990101T000000000Z-killed';
  writeFiles(store, { [`runs/${id}/attempts/1.json`]: JSON.stringify(attempt({ agent: 'survivor' })) });
  expect(await cli('leaderboard')).toMatchObject({ stderr: '', stdout: expect.not.stringContaining('survivor') });
  expect((await cli('history')).stderr).toContain(`Killed or still going: ${id}.`);
  expect((await cli('results')).stdout).toMatch(/2099-01-01[^]*survivor +solved[^]*was killed or is still going/);
  expect((await cli('verify')).exitCode).toBe(0);
});

test("results shows one task of a benchmark, and the benchmark's conclusion", async () => {
  const attempts = [...duel('sum', 1).attempts, ...duel('sort', 1).attempts];
  const { cli } = await storeOf(raceRecord(attempts, { kind: 'benchmark', winner: null }));
  const { stdout } = await cli('results', 'sort');
  expect(stdout.match(/^── \w+/gm)).toEqual(['── sort']);
  expect(stdout).toContain('not enough evidence to separate alpha and beta on 2 shared tasks');
});

test('names from records stay text in a terminal and in Markdown', async () => {
  const name = '::error::\u001B[31m|<b>\n@all [x](y)';
  const { cli } = await storeOf(raceRecord([{ agent: name, task: name }]));
  for (const command of QUESTIONS) {
    const [terminal, markdown] = await Promise.all([cli(command), cli(command, '--format', 'markdown')]);
    expect(terminal.stdout).toContain('error::|<b> @all [x](y)');
    expect(terminal.stdout).not.toMatch(/^::/m);
    expect(markdown.stdout).toContain('::error::\\|&lt;b&gt; @&#8203;all \\[x\\](y)');
    expect(markdown.stdout).not.toContain('<b>');
  }
});

test('--results-branch reads origin in place of the local store', async () => {
  const [repository, origin] = [createRepository({}), scratchFolder()];
  gitIn(origin, 'init', '--bare');
  repository.git('remote', 'add', 'origin', origin);
  const run = await saveRun(duel('sum', 1), { files: { 'alpha.patch': 'a patch\n' } });
  await appendToBranch({ repository: { directory: repository.directory, env: cleanEnv() }, branch: 'results', run });
  const cli = (...args) => runCli([...args, '--results-branch', 'results'], { cwd: repository.directory });
  expect((await cli('leaderboard')).stdout).toMatch(/alpha † +1 +1/);
  expect((await cli('verify')).stdout).toContain('Checked 1 run: 1 intact.');
  const { attempts } = JSON.parse((await cli('results', '--format', 'json')).stdout);
  expect(readFileSync(attempts[0].patchFile, 'utf8')).toBe('a patch\n');
  expect(existsSync(join(repository.directory, '.patchrace'))).toBe(false);
});
