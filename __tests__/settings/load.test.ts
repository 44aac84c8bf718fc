import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { checkRules } from '../../src/gate/rule-settings.ts';
import { readBaseSettings, readTaskFile } from '../../src/settings/load.ts';
import { createRepository } from '../support/repository.ts';
import { scratchFolder } from '../support/scratch.ts';

const FILE = '.github/patchrace.yml';

function read(before, after, options = {}) {
  const repo = createRepository(before);
  const head = repo.commit(after);
  return readBaseSettings({ directory: repo.directory, env: process.env }, { base: repo.base, head, ...options });
}

test.each([
  ['has no settings', {}, {}, {}, []],
  ['leaves them alone', { [FILE]: 'min_score: 90' }, {}, { min_score: 90 }, []],
  ['has them as .yaml', { '.github/patchrace.yaml': 'min_score: 90' }, {}, { min_score: 90 }, []],
  ['lowers them', { [FILE]: 'min_score: 90' }, { [FILE]: 'min_score: 0' }, { min_score: 90 }, ['after the merge']],
  ['removes them', { [FILE]: 'min_score: 90' }, { [FILE]: null }, { min_score: 90 }, ['removes']],
  ['brings the first', {}, { [FILE]: 'min_score: 0' }, {}, ['after the merge']],
  ['breaks them', { [FILE]: 'runs: 2' }, { [FILE]: 'rnus: 2' }, { runs: 2 }, [`${FILE}:1: unknown key "rnus"`]],
  ['mends them', { [FILE]: 'rnus: 2' }, { [FILE]: 'runs: 2' }, {}, ['defaults were used', 'after the merge']],
])('a change that %s is judged by the base', async (_, before, after, settings, notes) => {
  expect(await read(before, after)).toEqual({ settings, notes: notes.map((note) => expect.stringContaining(note)) });
});

test('a change that misspells a rule is told so before it merges', async () => {
  const { notes } = await read({}, { [FILE]: 'rubric: { rules: { conflict-marker: off } }' }, { check: checkRules });
  expect(notes).toEqual([expect.stringContaining('Did you mean "conflict-markers"')]);
});

test('broken settings that the change leaves alone are an error', async () => {
  await expect(read({ [FILE]: 'rnus: 2' }, {})).rejects.toThrow('Did you mean runs?');
});

test('a named settings file must exist in the repository', async () => {
  expect((await read({ 'ci/p.yml': 'runs: 2' }, {}, { path: './ci/p.yml' })).settings).toEqual({ runs: 2 });
  await expect(read({}, {}, { path: 'ci/p.yml' })).rejects.toThrow('ci/p.yml does not exist');
  await expect(read({}, {}, { path: '../p.yml' })).rejects.toThrow('outside the repository');
});

test('a task file that is missing, a folder or endless is refused', async () => {
  const folder = scratchFolder();
  await expect(readTaskFile(join(folder, 'a.yml'))).rejects.toThrow('a.yml does not exist');
  await expect(readTaskFile(folder)).rejects.toThrow('is a folder');
  await expect(readTaskFile('/dev/zero')).rejects.toThrow('limit of 10 MB');
});
