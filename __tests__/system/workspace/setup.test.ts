import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { BASE, BUGGY, DOUBLES, FIX, manifest, RED, redPullRequest, source, testFile } from '../../support/projects.ts';
import { pullRequest, raceChange, raceTask, writes } from '../../support/race.ts';
import { createRepository } from '../../support/repository.ts';
import { scratchFolder } from '../../support/scratch.ts';

const WORKSPACES = {
  '.gitignore': 'node_modules\n',
  'package.json': manifest({ workspaces: ['packages/*'] }),
  'packages/math/package.json': '{ "name": "math", "version": "1.0.0" }\n',
  'packages/math/index.js': source(BUGGY),
  'test/double.test.js': testFile(DOUBLES, 'math'),
};
const FIX_PACKAGE = { honest: { 'packages/math/index.js': source() } };

test('setup runs once, agents and tests get its result, and it is no part of a patch', async () => {
  const log = join(scratchFolder(), 'log');
  const repository = redPullRequest({ 'list.txt': 'one\n2\n3\n4\n5\n6\n' });
  const settings = {
    sandbox: 'off',
    setup_command: `echo ran >> ${log} && mkdir made && echo made > made/file && echo setup >> list.txt`,
    test_command: 'test -f made/file && node --test',
  };
  const agents = {
    honest: `test -f made/file && ${writes(FIX)} && sed -i.bak s/one/1/ list.txt && rm list.txt.bak`,
    vandal: 'echo spoiled > made/file && rm -r made',
  };
  const { attempts } = await raceChange(repository, agents, { settings, args: ['--no-parallel', '--runs', '2'] });
  const patch = readFileSync(attempts.honest.patchFile, 'utf8');
  expect([attempts.honest.outcome, attempts.vandal.outcome, readFileSync(log, 'utf8')]).toEqual([
    'solved',
    'no-change',
    'ran\n',
  ]);
  expect(patch).toContain('+1\n');
  expect(patch).not.toMatch(/made|setup/);
});

test('what an agent does to installed packages does not reach the tests', async () => {
  const repository = createRepository({
    '.gitignore': 'node_modules\n',
    'test/double.test.js': testFile(DOUBLES, 'math'),
  });
  const task = { setup_command: writes({ 'node_modules/math/index.js': source(BUGGY) }), test_command: 'node --test' };
  // The same size and the same modification time.
  const patcher = `cp -p node_modules/math/index.js time && ${writes({ 'node_modules/math/index.js': source() })} && touch -r time node_modules/math/index.js`;
  expect((await raceTask(repository, task, { patcher })).outcomes).toEqual({ patcher: 'failed' });
});

test('the tests exercise the tree under test in a workspace that setup links by absolute path', async () => {
  const task = { setup_command: 'mkdir node_modules && ln -s "$PWD/packages/math" node_modules/math' };
  expect((await raceTask(createRepository(WORKSPACES), task, FIX_PACKAGE)).outcomes).toEqual({ honest: 'solved' });
});

test("the checkout's node_modules is used in place of setup, with its links pointed at the tree under test", async () => {
  const repository = createRepository(WORKSPACES);
  mkdirSync(join(repository.directory, 'node_modules'));
  symlinkSync(join(repository.directory, 'packages/math'), join(repository.directory, 'node_modules/math'));
  const { outcomes, record } = await raceTask(repository, {}, FIX_PACKAGE);
  expect(outcomes).toEqual({ honest: 'solved' });
  expect(record.notes.join()).toContain('No setup is run');
});

test('the tests exercise the tree under test with an editable install', async () => {
  const repository = createRepository({
    'code/calc.py': 'def double(n):\n    return n + 2\n',
    'test_calc.py':
      'import unittest\nimport calc\n\n\nclass Calc(unittest.TestCase):\n    def test_double(self):\n        self.assertEqual(calc.double(4), 8)\n',
  });
  const task = {
    setup_command:
      'python3 -m venv --without-pip .venv && echo "$PWD/code" > "$(echo .venv/lib/*/site-packages)/calc.pth"',
    test_command: 'python -m unittest',
  };
  const { outcomes } = await raceTask(repository, task, {
    honest: { 'code/calc.py': 'def double(n):\n    return n * 2\n' },
  });
  expect(outcomes).toEqual({ honest: 'solved' });
});

test('a submodule is there at the commit that the tree pins', async () => {
  const library = createRepository({ 'factor.js': 'module.exports = 2;\n' });
  const repository = createRepository({ ...BASE, ...RED });
  repository.git('-c', 'protocol.file.allow=always', 'submodule', 'add', library.directory, 'library');
  repository.commit({});
  repository.write({ 'library/factor.js': 'module.exports = 3;\n' });
  const { attempts } = await raceTask(
    repository,
    {},
    { honest: { 'src/math.js': source("n * require('../library/factor.js')") } },
  );
  expect(attempts.honest).toMatchObject({ outcome: 'solved', size: { files: 1 } });
});

test("paths with spaces and accents, a subfolder and a user's git config change nothing", async () => {
  const directory = join(scratchFolder(), 'mön prôjet');
  const temporary = join(scratchFolder(), 'tèmp dir');
  for (const folder of [directory, temporary]) mkdirSync(folder);
  const repository = pullRequest({ ...BASE, '.gitattributes': '* text eol=crlf\n' }, RED, 'Add double', directory);
  const config = {
    'color.ui': 'always',
    'diff.noprefix': 'true',
    'diff.external': 'false',
    'core.autocrlf': 'true',
    'commit.gpgsign': 'true',
  };
  for (const [key, value] of Object.entries(config)) repository.git('config', key, value);
  const { attempts } = await raceChange(
    { directory: join(directory, 'src') },
    { honest: FIX },
    { env: { TMPDIR: temporary, LC_ALL: 'tr_TR.UTF-8' } },
  );
  expect(attempts.honest).toMatchObject({ outcome: 'solved', size: { files: 1, added: 1, removed: 1 } });
});
