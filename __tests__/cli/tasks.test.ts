import { cpSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { execa } from 'execa';
import { bundlePath, runCli } from '../support/bundle.ts';
import { scratchFolder, writeFiles } from '../support/scratch.ts';
import { TASK_NAMES } from '../tasks/task-folders.ts';

test('lists the tasks outside any repository', async () => {
  const { stdout, exitCode } = await runCli(['tasks', 'list']);

  expect(exitCode).toBe(0);
  expect(stdout).toMatch(/^parse-log +easy +Python +Extend an access-log parser/m);
});

test('lists the tasks as JSON', async () => {
  const tasks = JSON.parse((await runCli(['tasks', 'list', '--format', 'json'])).stdout);

  expect(tasks.map(({ name }) => name)).toEqual(TASK_NAMES);
  expect(tasks).toContainEqual({
    name: 'fibonacci',
    difficulty: 'easy',
    language: 'JavaScript',
    summary: 'Compute Fibonacci numbers exactly, however large.',
  });
});

test.each(['terminal', 'json'])('shows the prompt in %s, and neither hidden tests nor solution', async (format) => {
  const { stdout } = await runCli(['tasks', 'show', 'fibonacci', '--format', format]);

  expect(stdout).toContain('returns F(n) as a BigInt');
  expect(stdout).toContain('src/fibonacci.js');
  expect(stdout).not.toMatch(/hidden\.test|354224848179261915075|Number\.isInteger/);
});

test.each([
  ['fibonaci', 'Did you mean fibonacci? '],
  ['LRU_cache', 'Did you mean lru-cache? '],
  ['regex', 'Did you mean regex-engine? '],
  ['zzz', ''],
])('answers the unknown name %s with what to try', async (name, suggestion) => {
  expect(await runCli(['tasks', 'show', name])).toMatchObject({
    exitCode: 2,
    stdout: '',
    stderr: `error: There is no built-in task named "${name}".\n${suggestion}Run \`patchrace tasks list\` to see them all.`,
  });
});

test('says what is missing when dist/ was copied without the tasks', async () => {
  const root = scratchFolder();
  cpSync(dirname(bundlePath('cli.js')), join(root, 'dist'), { recursive: true });
  writeFiles(root, { 'package.json': '{ "type": "module" }' });

  const { exitCode, stderr } = await execa(process.execPath, [join(root, 'dist/cli.js'), 'tasks', 'list'], {
    reject: false,
  });

  expect(exitCode).toBe(2);
  expect(stderr).toContain('keep its tasks/ folder beside dist/');
});
