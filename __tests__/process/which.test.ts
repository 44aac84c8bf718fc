import { chmodSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from '@jest/globals';
import { findExecutable } from '../../src/process/which.ts';
import { scratchFolder, writeFiles } from '../support/scratch.ts';

test('finds the first executable file, and never looks in a relative folder', () => {
  const root = scratchFolder();
  writeFiles(root, { 'plain/tool': '', 'folder/tool/file': '', 'bin/tool': '' });
  const tool = join(root, 'bin/tool');
  chmodSync(tool, 0o755);
  const PATH = ['missing', 'plain', 'folder', 'bin'].map((name) => join(root, name)).join(':');
  expect(findExecutable('tool', { PATH })).toBe(tool);
  expect(findExecutable(tool, { PATH: '' })).toBe(tool);
  expect(findExecutable('other', { PATH })).toBeUndefined();
  expect(findExecutable('tool', { PATH: relative(process.cwd(), join(root, 'bin')) })).toBeUndefined();
});
