import assert from 'node:assert/strict';
import { test } from 'node:test';
import { matches } from '../src/regex.js';

test('finds a match anywhere', () => {
  assert.equal(matches('b+c', 'abbcd'), true);
  assert.equal(matches('b+c', 'abd'), false);
});

test('honours anchors and alternation', () => {
  assert.equal(matches('^(cat|dog)s?$', 'dogs'), true);
  assert.equal(matches('^(cat|dog)s?$', 'hotdog'), false);
});
