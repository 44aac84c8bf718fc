import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { Queue } from '../src/queue.js';

test("resolves to the job's result", async () => {
  assert.equal(await new Queue({ concurrency: 1 }).add(async () => 42), 42);
});

test('runs no more than the limit at once', async () => {
  const queue = new Queue({ concurrency: 2 });
  let active = 0;
  let most = 0;
  async function job() {
    most = Math.max(most, ++active);
    await setImmediate();
    active -= 1;
  }
  await Promise.all([job, job, job, job].map((each) => queue.add(each)));
  assert.equal(most, 2);
});
