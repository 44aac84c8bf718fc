import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { changeSize, diffText, readDiff } from '../../src/git/diff.ts';
import { createRepository, gitIn } from '../support/repository.ts';
import { scratchFolder } from '../support/scratch.ts';

const open = (directory) => ({ directory, env: process.env });
const kinds = (files) => Object.fromEntries(files.map(({ path, kind }) => [path, kind]));
const added = (files, path) =>
  files
    .find((file) => file.path === path)
    .hunks.flatMap(({ lines }) => lines.filter(({ kind }) => kind === 'added').map(({ text }) => text));
const LONG = Array.from({ length: 20 }, (_, line) => `line ${line}\n`).join('');

test("a repository's config changes neither the diff nor its text", async () => {
  const repo = createRepository({ 'a.txt': 'a\n\nb\nc\nb\n', 'z.txt': LONG });
  const head = repo.commit({
    'a.txt': 'b\n\nc\nb\na\n',
    'z.txt': null,
    'é y.txt': LONG,
    '.gitattributes': '* diff=loud\n',
  });
  const read = () => Promise.all([readDiff, diffText].map((reader) => reader(open(repo.directory), repo.base, head)));
  const before = await read();
  repo.write({ order: 'é*\n' });
  const config = {
    'diff.noprefix': 'true',
    'diff.external': 'false',
    'diff.loud.textconv': 'tr a-z A-Z <',
    'diff.algorithm': 'patience',
    'diff.renames': 'false',
    'diff.orderFile': 'order',
    'diff.context': '0',
    'diff.suppressBlankEmpty': 'true',
    'core.bigFileThreshold': '1',
    'core.abbrev': '4',
    'color.diff': 'always',
  };
  for (const setting of Object.entries(config)) repo.git('config', ...setting);

  expect(await read()).toEqual(before);
  expect(before[0].find(({ status }) => status === 'renamed')).toMatchObject({ oldPath: 'z.txt', path: 'é y.txt' });
});

test('content decides what is binary, whatever the attributes say', async () => {
  const repo = createRepository({ 'test[1].js': 'it()\n', 'gone.js': 'it()\n', 'old.js': LONG });
  const head = repo.commit({
    '.gitattributes': '*.js -diff\n*.png diff\n',
    'test[1].js': 'it.skip()\n',
    'gone.js': null,
    'old.js': null,
    'new.js': `${LONG}more\n`,
    'zero.py': '# \0\nskip()\n',
    'logo.png': Buffer.from('PNG\0\0\n\0'),
    'big.bin': Buffer.alloc(20 * 1024 * 1024),
  });
  const files = await readDiff(open(repo.directory), repo.base, head);

  expect(kinds(files)).toEqual({
    '.gitattributes': 'text',
    'big.bin': 'binary',
    'gone.js': 'text',
    'logo.png': 'binary',
    'new.js': 'text',
    'test[1].js': 'text',
    'zero.py': 'text',
  });
  expect(['test[1].js', 'new.js', 'zero.py'].map((path) => added(files, path))).toEqual([
    ['it.skip()'],
    ['more'],
    ['# \0', 'skip()'],
  ]);
  expect(changeSize(files)).toEqual({ files: 7, added: 6, removed: 2 });
});

test('a file that became a link is a deletion and an addition, also in a bare repository', async () => {
  const repo = createRepository({ 'a.test.js': 'it()\n' });
  repo.write({ 'a.test.js': null });
  symlinkSync('elsewhere', join(repo.directory, 'a.test.js'));
  const head = repo.commit({});
  const bare = scratchFolder();
  gitIn(bare, 'clone', '--quiet', '--bare', repo.directory, '.');

  expect(await readDiff(open(bare), repo.base, head)).toMatchObject([
    { status: 'deleted', kind: 'text' },
    { status: 'added', kind: 'symlink' },
  ]);
});

test('a submodule that .gitmodules tells git to ignore is still shown', async () => {
  const repo = createRepository({ '.gitmodules': '[submodule "lib"]\npath = lib\nurl = ./lib\nignore = all\n' });
  repo.git('update-index', '--add', '--cacheinfo', `160000,${repo.base},lib`);
  expect(kinds(await readDiff(open(repo.directory), repo.base, repo.git('write-tree')))).toEqual({ lib: 'submodule' });
});

test('the binary form of the text applies', async () => {
  const repo = createRepository({ 'a.bin': Buffer.from([0, 1]) });
  const head = repo.commit({ 'a.bin': Buffer.from([0, 2]) });
  repo.write({ patch: await diffText(open(repo.directory), head, repo.base, { binary: true }) });
  repo.git('apply', '--cached', 'patch');
  expect(repo.git('write-tree')).toBe(repo.git('rev-parse', `${repo.base}^{tree}`));
});

test('a text file past the limit is refused by name', async () => {
  const repo = createRepository({});
  const head = repo.commit({ 'dump.txt': Buffer.alloc(101 * 1024 * 1024, 'a line\n') });
  await expect(readDiff(open(repo.directory), repo.base, head)).rejects.toThrow(/dump\.txt .* limit of 100 MB/);
});
