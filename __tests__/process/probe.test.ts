import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { scratchFolder, writeFiles } from '../support/scratch.ts';
import { openCase } from './support.ts';

const onLinux = (text) => (process.platform === 'linux' ? text : 'needs Linux');

test('auto runs without a missing bubblewrap, and says so', async () => {
  const { isolation, run } = await openCase({ mode: 'auto', env: { PATH: scratchFolder() } });
  expect(isolation.sandbox).toEqual({ kind: 'none', note: expect.stringContaining(onLinux('is not installed')) });
  expect((await run('echo ran')).stdout).toBe('ran\n');
});

test('required refuses with the remedy', async () => {
  const opening = openCase({ mode: 'required', env: { PATH: scratchFolder() } });
  await expect(opening).rejects.toThrow(onLinux('apt-get install -y bubblewrap'));
});

test("AppArmor's refusal is told with the setting that lifts it", async () => {
  const PATH = scratchFolder();
  writeFiles(PATH, {
    bwrap: '#!/bin/sh\necho "bwrap: loopback: Failed RTM_NEWADDR: Operation not permitted" >&2; exit 1',
  });
  chmodSync(join(PATH, 'bwrap'), 0o755);
  const { isolation } = await openCase({ mode: 'auto', env: { PATH } });
  expect(isolation.sandbox.note).toContain(onLinux('kernel.apparmor_restrict_unprivileged_userns=0'));
});

test('off says that it is off', async () => {
  expect((await openCase()).isolation.sandbox).toEqual({ kind: 'none', note: expect.stringContaining('is off') });
});
