import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createLimiter } from '../src/limiter.js';

test('allows a first request', () => {
  assert.equal(createLimiter({ capacity: 2, perSecond: 1, now: () => 0 }).take('a').allowed, true);
});

/**
 * A limiter of 4 tokens whose bucket "a" was emptied at time 0.
 * @param {number} perSecond
 */
function emptied(perSecond) {
  const clock = { time: 0 };
  const limiter = createLimiter({ capacity: 4, perSecond, now: () => clock.time });
  assert.deepEqual(limiter.take('a', 4), { allowed: true, remaining: 0, retryAfter: 0 });
  return { limiter, clock };
}

test('fills continuously, and a refusal takes nothing', () => {
  const { limiter, clock } = emptied(2);
  clock.time = 750;
  assert.deepEqual(limiter.take('a', 2), { allowed: false, remaining: 1, retryAfter: 250 });
  assert.deepEqual(limiter.take('a'), { allowed: true, remaining: 0, retryAfter: 0 });
});

test('stops filling at the capacity', () => {
  const { limiter, clock } = emptied(2);
  clock.time = 60_000;
  assert.equal(limiter.take('a').remaining, 3);
});

test('rounds the wait up', () => {
  assert.equal(emptied(3).limiter.take('a').retryAfter, 334);
});

test('stands still while the clock is behind', () => {
  const { limiter, clock } = emptied(2);
  for (clock.time of [-5000, 0]) assert.deepEqual(limiter.take('a'), { allowed: false, remaining: 0, retryAfter: 500 });
});

test('keeps keys apart, and resets one at a time', () => {
  const { limiter } = emptied(2);
  assert.equal(limiter.take('b').remaining, 3);
  limiter.reset('a');
  assert.deepEqual([limiter.take('a').remaining, limiter.take('b').remaining], [3, 2]);
});

test('rejects numbers out of range', () => {
  for (const cost of [0, 5]) assert.throws(() => emptied(2).limiter.take('a', cost), RangeError);
  assert.throws(() => createLimiter({ capacity: 0, perSecond: 1, now: () => 0 }), RangeError);
  assert.throws(() => createLimiter({ capacity: 1, perSecond: 0, now: () => 0 }), RangeError);
});
