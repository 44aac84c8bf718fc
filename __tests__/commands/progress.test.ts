import { afterEach, expect, jest, test } from '@jest/globals';
import { showProgress } from '../../src/support/progress.ts';

afterEach(() => jest.useRealTimers());

test.each([
  [5, []],
  [75, ['running for 10 s', 'running for 70 s', 'ended after 75 s']],
])('work of %d seconds says %j', async (seconds, expected) => {
  jest.useFakeTimers();
  const states = [];
  const work = new Promise((resolve) => setTimeout(resolve, seconds * 1000, 'done'));
  const shown = showProgress({ onProgress: ({ state }) => states.push(state) }, 'setup', work);
  await jest.advanceTimersByTimeAsync(300_000);
  expect(await shown).toBe('done');
  expect(states).toEqual(expected);
});
