import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fibonacci, fibonacciSequence } from '../src/fibonacci.js';

test('computes a small number', () => {
  assert.equal(fibonacci(10), 55n);
});

test('lists the first numbers', () => {
  assert.deepEqual(fibonacciSequence(5), [0n, 1n, 1n, 2n, 3n]);
});
