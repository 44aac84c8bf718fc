import { chmodSync, existsSync, statSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { createScratch, removeFolder } from '../../src/process/scratch.ts';
import { scratchFolder, writeFiles } from '../support/scratch.ts';

test('the scratch folder is private and named by its real path', async () => {
  const real = scratchFolder();
  const link = join(scratchFolder(), 'link');
  symlinkSync(real, link);
  const scratch = await createScratch({ TMPDIR: link });
  expect([dirname(scratch), statSync(scratch).mode & 0o777]).toEqual([real, 0o700]);
});

test('a TMPDIR that is unusable or inside a checkout is passed over', async () => {
  const checkout = scratchFolder();
  const RUNNER_TEMP = scratchFolder();
  writeFiles(checkout, { '.git/HEAD': '', 'tmp/file': '' });
  for (const TMPDIR of [join(scratchFolder(), 'missing'), join(checkout, 'tmp'), 'relative']) {
    expect(dirname(await createScratch({ TMPDIR, RUNNER_TEMP }))).toBe(RUNNER_TEMP);
  }
});

test('removes a read-only tree without following its links', async () => {
  const [folder, outside] = [scratchFolder(), scratchFolder()];
  writeFiles(folder, { 'module/deep/file': '' });
  writeFiles(outside, { kept: '' });
  symlinkSync(outside, join(folder, 'module/link'));
  chmodSync(join(folder, 'module/deep'), 0o000);
  chmodSync(join(folder, 'module'), 0o555);
  await removeFolder(folder);
  await removeFolder(folder);
  expect([existsSync(folder), existsSync(join(outside, 'kept'))]).toEqual([false, true]);
});
