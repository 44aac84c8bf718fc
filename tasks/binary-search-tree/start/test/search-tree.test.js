import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SearchTree } from '../src/search-tree.js';

test('keeps keys in order, once each', () => {
  const tree = new SearchTree();
  for (const key of [5, 10, 1, 5]) tree.insert(key);
  assert.deepEqual([...tree], [1, 5, 10]);
  assert.equal(tree.size, 3);
});

test('finds a key', () => {
  const tree = new SearchTree();
  tree.insert(2);
  assert.deepEqual([tree.has(2), tree.has(3)], [true, false]);
});
