import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createLimiter } from '../src/limiter.js';

test('allows a first request', () => {
  assert.equal(createLimiter({ capacity: 2, perSecond: 1, now: () => 0 }).take('a').allowed, true);
});
