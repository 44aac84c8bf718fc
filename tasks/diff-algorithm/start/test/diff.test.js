import assert from 'node:assert/strict';
import { test } from 'node:test';
import { diff } from '../src/diff.js';

test('keeps equal lines', () => {
  assert.deepEqual(diff(['a'], ['a']), [{ type: 'keep', line: 'a' }]);
});

test('replaces a line', () => {
  assert.deepEqual(
    diff(['a', 'b', 'c'], ['a', 'x', 'c']).map(({ type, line }) => `${type} ${line}`),
    ['keep a', 'delete b', 'insert x', 'keep c'],
  );
});
