import assert from 'node:assert/strict';
import { test } from 'node:test';
import { evaluate } from '../src/evaluate.js';

test('multiplies before adding', () => {
  assert.equal(evaluate('2 + 3 * (4 - 1)'), 11);
});

test('reads variables', () => {
  assert.equal(evaluate('x ^ 2 + y', { x: 3, y: 1 }), 10);
});
