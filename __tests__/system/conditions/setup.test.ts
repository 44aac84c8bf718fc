import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { gateTests } from '../../support/gate.ts';
import { BASE, manifest, testFile } from '../../support/projects.ts';
import { calc, HARMLESS, PYTHON, UNITTEST, unittestFile } from '../../support/python-project.ts';
import { pullRequest, raceTask } from '../../support/race.ts';
import { createRepository } from '../../support/repository.ts';
import { scratchFolder } from '../../support/scratch.ts';

const BUILT = {
  '.gitignore': '__pycache__\ncalc.py\n',
  'calc.py.in': calc('n + 2'),
  'test_calc.py': PYTHON['test_calc.py'],
};

test('setup runs again for a patch that changes what it read, and for no other', async () => {
  const log = join(scratchFolder(), 'log');
  const task = {
    sandbox: 'off',
    setup_command: `git describe --always --dirty && cp calc.py.in calc.py && echo ran >> ${log}`,
    test_command: UNITTEST,
  };
  const agents = {
    honest: { 'calc.py.in': calc() },
    'edits the build': { 'calc.py': calc(), 'notes.txt': 'Done.\n' },
    other: { 'README.md': 'Calc\n' },
  };
  const { outcomes } = await raceTask(createRepository({ ...BUILT, 'README.md': 'x\n' }), task, agents);
  expect(outcomes).toEqual({ honest: 'solved', 'edits the build': 'failed', other: 'failed' });
  expect(readFileSync(log, 'utf8')).toBe('ran\nran\n');
});

test('what setup makes of a folder follows files that come and go', async () => {
  const files = {
    '.gitignore': '__pycache__\nindex.txt\n',
    'plugins/a.txt': '',
    'plugins/old.txt': '',
    'test_index.py': unittestFile(
      { lists: "self.assertEqual(open('index.txt').read().split(), ['a.txt', 'b.txt'])" },
      '',
    ),
  };
  const task = { setup_command: 'ls plugins > index.txt', test_command: UNITTEST };
  const { outcomes } = await raceTask(createRepository(files), task, {
    renames: 'mv plugins/old.txt plugins/b.txt',
    adds: 'touch plugins/b.txt',
  });
  expect(outcomes).toEqual({ renames: 'solved', adds: 'failed' });
});

test('an edit to a tracked file that setup overwrites is no fix', async () => {
  const files = { ...BUILT, '.gitignore': '__pycache__\n', 'calc.py': calc('n + 2') };
  const task = { setup_command: 'cp calc.py.in calc.py', test_command: UNITTEST };
  expect((await raceTask(createRepository(files), task, { editor: HARMLESS })).outcomes).toEqual({ editor: 'failed' });
});

test('the base is tested on its own build', async () => {
  const repository = pullRequest({ ...BUILT, 'calc.py.in': calc() }, { 'calc.py.in': calc('n + 2') });
  expect(await gateTests(repository, UNITTEST, ['--setup-command', 'cp calc.py.in calc.py'])).toMatchObject({
    verdict: 'fail',
  });
});

test('a change that breaks the build in setup fails', async () => {
  const repository = pullRequest(PYTHON, { 'calc.py': 'def (\n' });
  expect(await gateTests(repository, UNITTEST, ['--setup-command', 'python3 -m py_compile calc.py'])).toMatchObject({
    verdict: 'fail',
    reasons: ['Setup fails, and worked before the change.'],
    output: expect.stringContaining('SyntaxError'),
  });
});

test("a project's prepare script runs although its packages are copied from the checkout", async () => {
  const files = {
    ...BASE,
    '.gitignore': 'node_modules\nbuilt.js\n',
    'package.json': manifest({ scripts: { prepare: 'cp src/math.js built.js' } }),
    'test/add.test.js': testFile("test('adds', () => assert.equal(math.add(1, 2), 3));", '../built.js'),
  };
  const repository = pullRequest(files, { 'src/math.js': 'exports.add = (a, b) => a - b;\n' });
  repository.write({ 'node_modules/left/index.js': '' });
  expect(await gateTests(repository, 'node --test')).toMatchObject({
    verdict: 'fail',
    tests: { broken: ['test/add.test.js > adds'] },
    said: expect.stringContaining('Setup is only npm run prepare'),
  });
});
