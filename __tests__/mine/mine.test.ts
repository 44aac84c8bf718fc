import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { runCli } from '../support/bundle.ts';
import { createRepository, gitIn } from '../support/repository.ts';
import { scratchFolder, writeFiles } from '../support/scratch.ts';

// The tests are shell scripts, which keeps the many runs cheap.
const TESTS = ['--test-command', 'for file in test/*.sh; do sh "$file" || exit 1; done'];
const sourceOf = (name) => ({ [`src/${name}.sh`]: `greeting=$(echo ${name} says hello)\n` });
const testOf = (name) => ({ [`test/${name}.sh`]: `grep -q hello src/${name}.sh\n` });

function history() {
  const repository = createRepository({ ...sourceOf('first'), ...testOf('first') });
  const { commit, git } = repository;
  commit({ ...sourceOf('squashed'), ...testOf('squashed') }, 'Add squashed (#1)');
  commit({ 'README.md': 'Docs\n' }, 'Write docs');
  git('checkout', '--quiet', '-b', 'side');
  commit(sourceOf('merged'), 'Write the merged source');
  commit(testOf('merged'), 'Test it');
  git('checkout', '--quiet', 'main');
  git('merge', '--quiet', '--no-ff', '-m', 'Merge pull request #2 from fork/side\n\nAdd merged', 'side');
  commit(sourceOf('rebased'), 'Add rebased');
  commit(testOf('rebased'), 'Test rebased');
  commit({ ...sourceOf('untested'), 'test/idle.sh': 'true\n' }, 'Add an idle test (#3)');
  commit({ ...sourceOf('told'), ...testOf('told') }, `Add told (#4)\n\n${sourceOf('told')['src/told.sh']}`);
  commit(sourceOf('bare'), 'Add bare (#5)');
  return repository;
}

describe('mining a history of squashes, merges and rebases', () => {
  const repository = history();
  const cli = (args, options) => runCli(args, { cwd: repository.directory, ...options });
  const output = scratchFolder();
  let changes;
  beforeAll(async () => {
    ({ changes } = JSON.parse((await cli(['mine', ...TESTS, '--output', output, '--format', 'json'])).stdout));
  });

  test('keeps one task of each kind, and says why each other change was dropped', () => {
    expect(changes.map(({ shape, dropped }) => dropped ?? shape)).toEqual([
      'It changes no tests.',
      expect.stringContaining('quotes the solution'),
      expect.stringContaining('also pass without'),
      'rebased',
      'merge',
      'It changes no source.',
      'commit',
    ]);
  });

  test('writes commit ids and the text, and no solution', () => {
    const merge = changes.find(({ shape }) => shape === 'merge');
    const text = readFileSync(merge.file, 'utf8');
    expect(readdirSync(output)).toHaveLength(3);
    for (const part of [merge.base, merge.head, 'Title: Add merged']) expect(text).toContain(part);
    expect(text).not.toContain('says hello');
  });

  test('gives tasks that validate, and that export as SWE-bench instances', async () => {
    const { file, base } = changes.at(-1);
    const instance = JSON.parse((await cli(['export', 'instances', file])).stdout);
    expect((await cli(['validate', file])).exitCode).toBe(0);
    expect(instance).toMatchObject({ base_commit: base, patch: expect.stringContaining('+++ b/src/squashed.sh') });
    expect(instance.test_patch).toContain('+++ b/test/squashed.sh');
    expect(instance.patch).not.toContain('test/');
  });

  test('is previewed by `assess`', async () => {
    expect((await cli(['assess'])).stdout).toMatch(/^5 of 7 changes/);
  });

  test('with a token, takes the text from the linked issue', async () => {
    const server = createServer(({ url, headers }, response) => {
      const answer = url.endsWith('/pulls')
        ? [{ title: 'Pull', body: 'Fixes #7', merged_at: 'once' }]
        : { title: 'The issue', body: 'Its text' };
      response
        .writeHead(headers.authorization === 'token dummy' ? 200 : 401, { 'content-type': 'application/json' })
        .end(JSON.stringify(answer));
    });
    await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
    const env = {
      GITHUB_TOKEN: 'dummy',
      GITHUB_REPOSITORY: 'owner/name',
      GITHUB_API_URL: `http://127.0.0.1:${server.address().port}`,
    };
    const folder = scratchFolder();
    await cli(['mine', ...TESTS, '--ref', changes.at(-1).head, '--output', folder], { env }).finally(() =>
      server.close(),
    );
    expect(readFileSync(join(folder, readdirSync(folder)[0]), 'utf8')).toContain('Title: The issue');
  });

  test('says what to do about a shallow clone', async () => {
    const clone = scratchFolder();
    gitIn(clone, 'clone', '--quiet', '--depth=1', `file://${repository.directory}`, '.');
    const { exitCode, stderr } = await runCli(['mine'], { cwd: clone });
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining('--unshallow')]);
  });
});

test('a task whose hidden tests already pass is invalid', async () => {
  const cwd = scratchFolder();
  writeFiles(cwd, {
    'task.yaml': JSON.stringify({ name: 'easy', description: 'Nothing.', files: { a: '' }, verify_command: 'true' }),
  });
  const { exitCode, stdout } = await runCli(['validate', 'task.yaml'], { cwd });
  expect([exitCode, stdout]).toEqual([1, expect.stringContaining('already pass')]);
});
