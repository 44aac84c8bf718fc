import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { execa } from 'execa';
import { listBuiltinTasks, readBuiltinTask } from '../../src/task/builtin.ts';
import { cleanEnv, PROJECT_ROOT, scratchFolder, writeFiles } from '../support/scratch.ts';
import { TASK_NAMES, TASKS_FOLDER } from './task-folders.ts';

test.each(TASK_NAMES)('the wrong solution of %s passes the visible tests', async (name) => {
  const { files, test_command } = await readBuiltinTask(name);
  const cwd = scratchFolder();
  writeFiles(cwd, files);
  cpSync(join(TASKS_FOLDER, name, 'wrong'), cwd, { recursive: true });

  const result = await execa(test_command, { shell: true, cwd, env: cleanEnv(), extendEnv: false, reject: false });

  expect(result).toMatchObject({ exitCode: 0 });
});

test('every task has a difficulty, a short first line and hidden tests in files of their own', async () => {
  for (const { difficulty, description, files, verify_files } of await listBuiltinTasks()) {
    expect(['easy', 'medium', 'hard']).toContain(difficulty);
    expect(description).toMatch(/^.{20,80}\.\n\n/);
    expect(Object.keys(verify_files)).not.toEqual([]);
    expect(Object.keys(verify_files).filter((path) => path in files)).toEqual([]);
  }
});

test('the manual lists every task with its difficulty', async () => {
  const manual = readFileSync(join(PROJECT_ROOT, 'docs/builtin-tasks.md'), 'utf8');
  const listed = [...manual.matchAll(/^\| `([\w-]+)` \| (easy|medium|hard) \|/gm)].map(([, ...cells]) => cells);

  expect(Object.fromEntries(listed)).toEqual(
    Object.fromEntries((await listBuiltinTasks()).map(({ name, difficulty }) => [name, difficulty])),
  );
});
