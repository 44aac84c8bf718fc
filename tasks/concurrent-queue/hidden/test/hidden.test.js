import assert from 'node:assert/strict';
import { getEventListeners } from 'node:events';
import { test } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { Queue } from '../src/queue.js';

async function turn() {
  for (let count = 0; count < 5; count += 1) await setImmediate();
}

/** Shows a promise's outcome without waiting for it, so that a queue that stalls fails and does not hang. */
function watch(promise) {
  const state = {};
  promise.then(
    (value) => (state.value = value),
    (error) => (state.error = error),
  );
  return state;
}

/** A queue whose jobs end only when the test says so. */
function create(concurrency) {
  const queue = new Queue({ concurrency });
  const started = [];
  const controls = {};
  const job = (name) => (input) =>
    new Promise((resolve, reject) => {
      started.push(name + input.attempt);
      controls[name] = { resolve, reject, input };
    });
  const settle = (how) => async (name, result) => {
    await turn();
    controls[name][how](result);
    await turn();
  };
  const add = (name, options) => watch(queue.add(job(name), options));
  return { queue, started, controls, add, finish: settle('resolve'), fail: settle('reject') };
}

test('fills a place as soon as any job ends, but never during add', async () => {
  const { queue, started, add, finish } = create(2);
  const [, b] = ['a', 'b', 'c', 'd'].map((name) => add(name));
  assert.deepEqual(started, []);
  await finish('b', 7);
  assert.deepEqual([started, b, queue.running, queue.waiting], [['a1', 'b1', 'c1'], { value: 7 }, 2, 1]);
});

test('starts by priority, then by arrival', async () => {
  const { queue, started, add } = create(9);
  queue.pause();
  for (const [name, priority] of Object.entries({ a: -1, b: 0, c: 10, d: 2, e: 10, f: undefined }))
    add(name, { priority });
  await turn();
  assert.deepEqual([started, queue.waiting], [[], 6]);
  queue.resume();
  await turn();
  assert.deepEqual(started, ['c1', 'e1', 'd1', 'b1', 'f1', 'a1']);
});

test('survives jobs that throw or return at once', async () => {
  const queue = new Queue({ concurrency: 1 });
  const error = new Error('at once');
  const thrower = () => {
    throw error;
  };
  const states = [thrower, () => 0].map((job) => watch(queue.add(job)));
  await turn();
  assert.deepEqual([states, queue.running], [[{ error }, { value: 0 }], 0]);
});

test('a retry waits behind its equals, and the last error is reported', async () => {
  const { started, add, finish, fail } = create(1);
  const a = add('a', { retries: 1 });
  add('b');
  add('low', { priority: -1 });
  await fail('a', 'first');
  await finish('b');
  await fail('a', 'second');
  assert.deepEqual([started, a], [['a1', 'b1', 'a2', 'low1'], { error: 'second' }]);
});

test('a paused queue holds retries, and is not idle', async () => {
  const { queue, started, add, finish, fail } = create(1);
  const a = add('a', { retries: 5 });
  const idle = [watch(queue.onIdle()), watch(queue.onIdle())];
  await turn();
  queue.pause();
  await fail('a', 'first');
  assert.deepEqual([started, idle], [['a1'], [{}, {}]]);
  queue.resume();
  await finish('a', 1);
  assert.deepEqual([a, idle.map((state) => 'value' in state)], [{ value: 1 }, [true, true]]);
});

test('an aborted job never starts, and the queue becomes idle', async () => {
  const { queue, started, add } = create(1);
  const controller = new AbortController();
  queue.pause();
  const states = [add('a', { signal: controller.signal }), add('b', { signal: AbortSignal.abort('early') })];
  const idle = watch(queue.onIdle());
  controller.abort('late');
  await turn();
  assert.deepEqual([states, queue.waiting, 'value' in idle], [[{ error: 'late' }, { error: 'early' }], 0, true]);
  queue.resume();
  await turn();
  assert.deepEqual(started, []);
});

test('a job aborted straight after add never starts', async () => {
  const { started, add } = create(1);
  const controller = new AbortController();
  add('a', { signal: controller.signal });
  add('b');
  controller.abort();
  await turn();
  assert.deepEqual(started, ['b1']);
});

test('an aborted running job keeps its place and is not retried', async () => {
  const { queue, started, controls, add, fail } = create(1);
  const controller = new AbortController();
  const a = add('a', { signal: controller.signal, retries: 3 });
  add('b');
  await turn();
  controller.abort('stop');
  await turn();
  assert.deepEqual([a, controls.a.input.signal.aborted, started], [{ error: 'stop' }, true, ['a1']]);
  await fail('a', 'ignored');
  assert.deepEqual([started, queue.waiting], [['a1', 'b1'], 0]);
});

test('leaves no listener on a signal', async () => {
  const { add, finish, fail } = create(2);
  const { signal } = new AbortController();
  add('a', { signal, retries: 1 });
  add('b', { signal });
  await fail('a');
  await fail('a');
  await finish('b');
  assert.deepEqual(getEventListeners(signal, 'abort'), []);
});

test('follows a change of limit', async () => {
  const { queue, add, finish } = create(1);
  for (const name of 'abcd') add(name);
  await turn();
  queue.concurrency = 3;
  await turn();
  queue.concurrency = 1;
  await finish('a');
  assert.deepEqual([queue.running, queue.waiting, queue.concurrency], [2, 1, 1]);
});

test('starts idle, and rejects a bad limit', async () => {
  const { queue } = create(1);
  const idle = watch(queue.onIdle());
  await turn();
  assert.ok('value' in idle);
  for (const concurrency of [0, 1.5, NaN, '2']) {
    assert.throws(() => new Queue({ concurrency }), RangeError);
    assert.throws(() => (queue.concurrency = concurrency), RangeError);
  }
});
