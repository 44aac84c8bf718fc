import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createLimiter } from '../src/limiter.js';

test('allows a first request', () => {
  assert.equal(createLimiter({ capacity: 2, perSecond: 1, now: () => 0 }).take('a').allowed, true);
});

// Wrong: it reaches most lines, but no boundary, fraction or change of clock.
test('refuses when empty, until a reset', () => {
  const limiter = createLimiter({ capacity: 1, perSecond: 1, now: () => 0 });
  limiter.take('a');
  assert.equal(limiter.take('a').allowed, false);
  limiter.reset('a');
  assert.equal(limiter.take('a').allowed, true);
});
