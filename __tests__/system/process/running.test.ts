import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { findExecutable } from '../../../src/process/which.ts';
import { testRunning } from '../../process/running-cases.ts';
import { openCase, uniqueSleep } from '../../process/support.ts';
import { cleanEnv, scratchFolder, writeFiles } from '../../support/scratch.ts';

describe('in the sandbox', () => testRunning('required'));

test('auto reports the sandbox that it found', async () => {
  expect((await openCase({ mode: 'auto' })).isolation.sandbox.kind).toBe('bubblewrap');
});

test('a sandbox that breaks is an error, and a command that only says so has failed', async () => {
  const folder = scratchFolder();
  const bwrap = findExecutable('bwrap', process.env);
  writeFiles(folder, {
    bwrap: `#!/bin/sh\nexec ${bwrap} --ro-bind ${folder}/needed ${folder} "$@"`,
    'needed/file': '',
  });
  chmodSync(join(folder, 'bwrap'), 0o755);
  const { run } = await openCase({ mode: 'required', env: { PATH: `${folder}:${cleanEnv().PATH}` } });
  expect(await run('echo "bwrap: broken" >&2; exit 1')).toMatchObject({ exitCode: 1 });
  writeFiles(folder, { needed: null });
  await expect(run('true')).rejects.toThrow(/sandbox could not be set up .*needed/);
});

test.each([
  ['required', '>/dev/null 2>&1'],
  ['off', ''],
])('with the sandbox %s, a daemon with an empty environment is ended', async (mode, redirection) => {
  const { run } = await openCase({ mode });
  const sleep = uniqueSleep();
  await run(`env -i setsid -f sh -c 'touch started; exec ${sleep.command}' ${redirection}
    until [ -e started ]; do sleep 0.05; done; sleep 0.1`);
  expect(sleep.count()).toBe(0);
});
