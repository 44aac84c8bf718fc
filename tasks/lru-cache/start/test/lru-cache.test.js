import assert from 'node:assert/strict';
import { test } from 'node:test';
import { LruCache } from '../src/lru-cache.js';

test('returns what was stored', () => {
  assert.equal(new LruCache({ capacity: 2 }).set('a', 1).get('a'), 1);
});

test('drops the oldest entry when full', () => {
  const cache = new LruCache({ capacity: 2 }).set('a', 1).set('b', 2).set('c', 3);
  assert.deepEqual([cache.has('a'), cache.has('b'), cache.has('c')], [false, true, true]);
});
