import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fibonacci, fibonacciSequence } from '../src/fibonacci.js';

test('is exact beyond the range of doubles', () => {
  assert.equal(fibonacci(79), 14472334024676221n);
  assert.equal(fibonacci(100), 354224848179261915075n);
  assert.equal(fibonacciSequence(101).at(-1), 354224848179261915075n);
});

test('copes with a very large index', () => {
  const [before, middle, after] = [49_998, 49_999, 50_000].map((n) => fibonacci(n));
  assert.equal(String(after).length, 10_450);
  assert.equal(before * after - middle * middle, -1n);
  assert.equal(fibonacci(-50_000), -after);
});

test('extends to negative indices', () => {
  assert.deepEqual(
    [2, 1, 0, -1, -2, -3, -4, -5].map((n) => fibonacci(n)),
    [1n, 1n, 0n, 1n, -1n, 2n, -3n, 5n],
  );
});

test('lists no number or one', () => {
  assert.deepEqual(fibonacciSequence(0), []);
  assert.deepEqual(fibonacciSequence(1), [0n]);
});

test('returns a new array each time', () => {
  fibonacciSequence(3).fill(9n);
  assert.deepEqual(fibonacciSequence(3), [0n, 1n, 1n]);
});

test('rejects bad arguments', () => {
  for (const value of [1.5, '3', 3n, NaN, Infinity, null, undefined]) {
    assert.throws(() => fibonacci(value), TypeError);
    assert.throws(() => fibonacciSequence(value), TypeError);
  }
  assert.throws(() => fibonacciSequence(-1), RangeError);
});
