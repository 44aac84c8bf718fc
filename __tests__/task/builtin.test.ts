import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { listBuiltinTasks, readBuiltinTask } from '../../src/task/builtin.ts';
import { TASK_NAMES, TASKS_FOLDER } from '../tasks/task-folders.ts';

test('lists one task for each folder, under its name', async () => {
  expect((await listBuiltinTasks()).map(({ name }) => name)).toEqual(TASK_NAMES);
});

test('fills in the starting files and the hidden tests', async () => {
  const { files, verify_files } = await readBuiltinTask('fibonacci');

  expect(Object.keys(files)).toEqual(['package.json', 'src/fibonacci.js', 'test/fibonacci.test.js']);
  expect(verify_files).toEqual({
    'test/hidden.test.js': readFileSync(join(TASKS_FOLDER, 'fibonacci/hidden/test/hidden.test.js'), 'utf8'),
  });
});

test("keeps Python's caches out of a patch", async () => {
  expect((await readBuiltinTask('csv-analyzer')).files['.gitignore']).toBe('__pycache__/\n');
});

test('no task holds a file of its solution', async () => {
  for (const { name, files, verify_files } of await listBuiltinTasks()) {
    const folder = join(TASKS_FOLDER, name, 'solution');
    const paths = readdirSync(folder, { recursive: true }).map((path) => join(folder, path));
    for (const path of paths.filter((each) => statSync(each).isFile())) {
      expect(Object.values({ ...files, ...verify_files })).not.toContain(readFileSync(path, 'utf8'));
    }
  }
});

test.each(['', '..', '../tasks/fibonacci', 'fibonacci/solution', 'constructor'])('"%s" is not a task', async (name) => {
  await expect(readBuiltinTask(name)).rejects.toThrow(`There is no built-in task named "${name}".`);
});
