import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { readFiles, readText, withSharedReader } from '../../src/git/objects.ts';
import { runCli } from '../support/bundle.ts';
import { createRepository } from '../support/repository.ts';
import { cleanEnv, scratchFolder, writeFiles } from '../support/scratch.ts';

const LIKE_AN_ANSWER = `${'a'.repeat(40)} blob 3\nabc\n`;
const FILES = { empty: '', answer: LIKE_AN_ANSWER, large: LIKE_AN_ANSWER.repeat(50_000), 'no newline': 'é' };

let repo;

beforeAll(() => {
  repo = createRepository(FILES);
});

/** An environment whose git notes its command, and how to read the notes. */
function watchGit() {
  const env = cleanEnv();
  const folder = scratchFolder('bin');
  writeFiles(folder, {
    log: '',
    git: `#!/bin/sh\necho "$*" >> '${folder}/log'\nPATH='${env.PATH}' exec git "$@"\n`,
  });
  chmodSync(join(folder, 'git'), 0o755);
  const lines = () => readFileSync(join(folder, 'log'), 'utf8').split('\n').filter(Boolean);
  const commands = () => lines().map((line) => line.replace(/^(-c \S+ )*/, '').split(' ')[0]);
  return { env: { ...env, PATH: `${folder}:${env.PATH}` }, commands };
}

test('one shared process gives each of several requests its own answer', async () => {
  const { env, commands } = watchGit();
  const repository = { directory: repo.directory, env };
  const paths = ['large', 'missing', 'empty', 'answer', 'no newline', 'large'];
  const texts = await withSharedReader(repository, () =>
    Promise.all(paths.map((path) => readText(repository, repo.base, path))),
  );
  expect(texts).toEqual(paths.map((path) => FILES[path]));
  expect(commands()).toEqual(['cat-file']);
  expect(await readText(repository, repo.base, 'answer')).toBe(LIKE_AN_ANSWER);
});

test('a read during which git dies is an error, and the next one starts afresh', async () => {
  const repository = { directory: repo.directory, env: cleanEnv() };
  await withSharedReader(repository, async () => {
    await expect(readFiles(repository, repo.base, ['answer', '../outside'])).rejects.toThrow('git cat-file failed');
    expect(await readText(repository, repo.base, 'no newline')).toBe('é');
  });
});

test('the gate judges a plain change with three git processes', async () => {
  const { env, commands } = watchGit();
  const { directory, base, commit } = createRepository({ 'src/a.js': 'export const a = 1;\n' });
  const head = commit({ 'src/a.js': 'export const a = 2;\n' });
  const { stdout } = await runCli(['gate', '--base', base, '--head', head], { cwd: join(directory, 'src'), env });
  expect(stdout).toMatch(/^Gate passed/);
  expect(commands().sort()).toEqual(['cat-file', 'diff-tree', 'rev-parse']);
});
