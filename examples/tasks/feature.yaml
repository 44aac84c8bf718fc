# Add a feature, judged by tests that the agents do not see. State in the prompt everything that they check.
# Keep this file out of the commit that agents start from, or they can read the tests in it.
name: add-slugify
description: |
  Add `slugify(title)` to src/slug.js, as a named export. It lowers the case, removes accents, and joins
  the runs of letters and digits with single dashes. A title with none gives "untitled".
setup_command: npm ci
test_command: npm test
verify_command: node --test test/slug.hidden.test.mjs
verify_files:
  test/slug.hidden.test.mjs: |
    import assert from 'node:assert/strict';
    import { test } from 'node:test';
    import { slugify } from '../src/slug.js';

    test('joins words with single dashes', () => assert.equal(slugify(' Hello,  World 2! '), 'hello-world-2'));
    test('removes accents', () => assert.equal(slugify('Crème brûlée'), 'creme-brulee'));
    test('names an empty title', () => assert.equal(slugify('?!'), 'untitled'));
timeout: 600
