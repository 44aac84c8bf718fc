import { expect, test } from '@jest/globals';
import { execa } from 'execa';
import { PROJECT_ROOT, scratchFolder } from '../support/scratch.ts';

const check = (...flags) =>
  execa(process.execPath, ['scripts/schemas.ts', '--check', ...flags], { cwd: PROJECT_ROOT, reject: false });

test('the JSON Schemas are current', async () => {
  expect(await check()).toMatchObject({ exitCode: 0, stderr: '' });
});

test('a missing schema fails the check', async () => {
  expect(await check('--out', scratchFolder())).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('out of date'),
  });
});
