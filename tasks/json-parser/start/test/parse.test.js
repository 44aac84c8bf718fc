import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from '../src/parse.js';

test('parses nested values', () => {
  assert.deepEqual(parse('{"a": [1, true, null], "b": "text"}'), { a: [1, true, null], b: 'text' });
});

test('rejects an unfinished array', () => {
  assert.throws(() => parse('[1, 2'), SyntaxError);
});
