import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { summarizeRecord } from '../../../src/stats/summary.ts';
import { HALF, outcomesOf, runBenchmark, SOLVER, startBenchmark, taskRepository } from '../../support/benchmark.ts';
import { runCli } from '../../support/bundle.ts';
import { scratchFolder } from '../../support/scratch.ts';

describe('a benchmark of seven tasks', () => {
  const repository = taskRepository(7);
  const agents = { solver: SOLVER, idle: 'true' };
  const options = { settings: { scoring: { tests: 3, lines: 1 } } };
  const cli = (...args) => runCli(args, { cwd: repository.directory });
  const folderOf = ({ record }) => join(repository.directory, '.patchrace/runs', record.id);
  const exported = join(scratchFolder(), 'export.json');
  let whole;
  beforeAll(async () => {
    whole = await runBenchmark(repository, agents, ['--export', exported], options);
  });

  test('names the agent that solves them the winner', () => {
    expect([whole.exitCode, whole.record.winner, whole.record.attempts.length]).toEqual([0, 'solver', 14]);
  });

  test('exports the documented fields', () => {
    const document = JSON.parse(readFileSync(exported, 'utf8'));
    expect(Object.keys(document)).toEqual([
      'benchmark_id',
      'timestamp',
      'system',
      'config',
      'elo_ratings',
      'summary',
      'results',
    ]);
    expect(document.results).toContainEqual(
      expect.objectContaining({
        task: 'task 0',
        agent: 'solver',
        trials: 1,
        mean_score: 100,
        pass_rate: 1,
        mean_cost: null,
      }),
    );
    expect(document.elo_ratings.solver).toBeGreaterThan(1500);
  });

  test('is listed, and shown again in every format', async () => {
    expect((await cli('benchmark', 'history')).stdout).toContain(whole.record.id);
    const starts = {
      terminal: /^Benchmark .*solver wins/s,
      markdown: /^### .*solver wins/,
      csv: /^task,agent/,
      html: /^<!doctype html>/i,
      json: /^\{/,
    };
    for (const [format, start] of Object.entries(starts)) {
      expect((await cli('benchmark', 'show', whole.record.id, '--format', format)).stdout).toMatch(start);
    }
  });

  test('gives its patches as SWE-bench predictions', async () => {
    const lines = (await cli('export', 'predictions', whole.record.id)).stdout
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(lines).toContainEqual({
      instance_id: 'task 3',
      model_name_or_path: 'solver',
      model_patch: expect.stringContaining('done-3'),
    });
  });

  test('comes out the same from four shards, and a missing shard is named', async () => {
    const shards = [];
    for (const index of [1, 2, 3, 4])
      shards.push(await runBenchmark(repository, agents, ['--shard', `${index}/4`], options));
    const merged = JSON.parse((await cli('benchmark', 'merge', '--format', 'json', ...shards.map(folderOf))).stdout);
    const withoutTime = (record) =>
      summarizeRecord({ ...record, attempts: record.attempts.map((attempt) => ({ ...attempt, seconds: 1 })) });
    expect(outcomesOf(merged)).toEqual(outcomesOf(whole.record));
    expect(withoutTime(merged)).toEqual(withoutTime(whole.record));

    const partial = await cli('benchmark', 'merge', ...shards.filter((_, position) => position !== 2).map(folderOf));
    expect([partial.exitCode, partial.stdout]).toEqual([2, expect.stringContaining('not counted: 3/4')]);
    expect((await cli('benchmark', 'merge', folderOf(shards[0]), folderOf(whole))).exitCode).toBe(2);
  });
});

test('too few tasks give no winner, and an estimate of how many more it would take', async () => {
  const { exitCode, record } = await runBenchmark(taskRepository(2), { solver: SOLVER, half: HALF }, ['--trials', '2']);
  expect([exitCode, record.winner]).toEqual([1, null]);
  expect(summarizeRecord(record).conclusion).toMatch(/not enough evidence.*about \d+ more tasks/);
});

test('a run that is killed resumes without repeating a finished attempt, and retries errors', async () => {
  const repository = taskRepository(4);
  const folder = scratchFolder();
  const [log, outage] = [join(folder, 'log'), join(folder, 'outage')];
  // During the outage the agent crashes on task 0, and on task 2 it waits to be told that the run is dead.
  const agent = `task=$(grep -o "done-[0-9]" | head -n 1); echo $task >> ${log}
    if test -e ${outage}; then case $task in done-0) exit 1;; done-2) while test -e ${outage}; do sleep 0.1; done; exit;; esac; fi
    touch $task`;
  writeFileSync(outage, '');
  const killed = startBenchmark(repository, { agent });
  for await (const line of killed.iterable({ from: 'stderr' })) {
    if (line.startsWith('task 2') && line.endsWith('working')) killed.kill('SIGKILL');
  }
  expect((await killed).signal).toBe('SIGKILL');
  rmSync(outage);

  const { record } = await runBenchmark(repository, { agent }, ['--resume']);
  const runs = (task) =>
    readFileSync(log, 'utf8')
      .split('\n')
      .filter((line) => line === task).length;
  expect(outcomesOf(record).attempts).toEqual([0, 1, 2, 3].map((n) => `task ${n} agent 1 solved`));
  expect([runs('done-0'), runs('done-1'), runs('done-3')]).toEqual([2, 1, 1]);
  expect(record.attempts.every(({ patchFile }) => existsSync(patchFile))).toBe(true);

  const other = await runBenchmark(repository, { agent: SOLVER }, ['--resume']);
  expect([other.exitCode, other.stderr]).toEqual([2, expect.stringContaining('No saved benchmark has these')]);
});

test('a task that cannot be set up is an error, and the others are run', async () => {
  const broken = JSON.stringify({
    name: 'broken',
    description: 'Nothing.',
    test_command: 'true',
    setup_command: 'exit 1',
  });
  const { record } = await runBenchmark(taskRepository(1, { 'tasks/broken.yaml': broken }), { solver: SOLVER });
  expect(outcomesOf(record).attempts).toEqual(['broken solver 1 error', 'task 0 solver 1 solved']);
});

test('a dry run lists the attempts at the chosen built-in tasks, outside any repository', async () => {
  const { exitCode, stdout } = await runCli([
    'benchmark',
    '--agents',
    'claude,codex:gpt-5.4',
    '--tasks',
    'fibonacci,lru-cache',
    '--trials',
    '2',
    '--dry-run',
  ]);
  expect(exitCode).toBe(0);
  expect(stdout).toMatch(/8 attempts.*lru-cache +codex \(gpt-5\.4\) +2/s);
  expect((await runCli(['benchmark', '--agents', 'claude', '--tasks', 'fibonaci'])).stderr).toContain(
    'Did you mean fibonacci?',
  );
});

test('a context evaluation interleaves trials with and without the file, and keeps it out of the patch', async () => {
  const repository = taskRepository(1, { 'AGENTS.md': 'old\n' });
  repository.write({ 'AGENTS.md': 'new\n' });
  const agents = { reader: `if grep -qs new AGENTS.md; then ${SOLVER}; else test ! -e AGENTS.md; fi` };
  const args = ['--context-file', 'AGENTS.md', '--trials', '2', '--parallel', '1'];
  const { exitCode, record, stderr } = await runBenchmark(repository, agents, args, { command: 'context-eval' });

  expect([exitCode, record.kind]).toEqual([0, 'context-eval']);
  expect(stderr.match(/with(out)? AGENTS.md, trial \d: (solved|no-change)/g)).toEqual(
    [1, 2].flatMap((trial) => [
      `without AGENTS.md, trial ${trial}: no-change`,
      `with AGENTS.md, trial ${trial}: solved`,
    ]),
  );
  for (const { patchFile } of record.attempts) expect(readFileSync(patchFile, 'utf8')).not.toContain('AGENTS.md');
});
