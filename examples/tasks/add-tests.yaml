# Add tests to code that works. New tests pass with or without the patch, so the hidden test plants
# bugs and checks that they are caught. Replace BUGS with edits that break your own module.
name: test-clamp
description: |
  Write node:test tests for `clamp(value, low, high)` from src/clamp.js in test/clamp.test.js. Change no other file.
  They must pass as the code stands, and fail if either bound stops being applied.
test_command: node --test
allowed_paths: [test/clamp.test.js]
# Without this, the judge would put the file back before it runs the tests.
expected_test_changes: [test/clamp.test.js]
verify_command: node --test test/clamp.hidden.test.mjs
verify_files:
  test/clamp.hidden.test.mjs: |
    import assert from 'node:assert/strict';
    import { spawnSync } from 'node:child_process';
    import { readFileSync, writeFileSync } from 'node:fs';
    import { test } from 'node:test';

    const MODULE = 'src/clamp.js';
    const BUGS = [
      ['Math.max(value, low)', 'value'],
      [', high);', ', Infinity);'],
    ];
    const testsPass = () => spawnSync(process.execPath, ['test/clamp.test.js'], { env: {} }).status === 0;

    for (const [original, planted] of BUGS) {
      test(`the tests notice when ${original} becomes ${planted}`, (context) => {
        const source = readFileSync(MODULE, 'utf8');
        context.after(() => writeFileSync(MODULE, source));
        assert.ok(testsPass());
        writeFileSync(MODULE, source.replace(original, planted));
        assert.ok(!testsPass());
      });
    }
timeout: 600
