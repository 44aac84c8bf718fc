import { describe, expect, test } from '@jest/globals';
import { testRunning } from '../../process/running-cases.ts';
import { openCase, uniqueSleep } from '../../process/support.ts';

describe('in the sandbox', () => testRunning('required'));

test('auto reports the sandbox that it found', async () => {
  expect((await openCase({ mode: 'auto' })).isolation.sandbox.kind).toBe('bubblewrap');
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
