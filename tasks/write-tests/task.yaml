name: write-tests
difficulty: medium
description: |
  Write the tests that would catch bugs in a rate limiter.

  `src/limiter.js` is correct, and its comments are its specification. Add tests to `test/limiter.test.js`, the only
  file that you may change, using `node:test`.

  Your tests are run against a rewrite of the module that behaves the same, where they must pass, and against versions of
  that rewrite with one bug each, where they must fail. Every bug breaks something that the comments promise, and all must
  be caught. So test behaviour, not source text, private state or the wording of errors, and do not really wait.

  Use the standard library alone; the code must run on Node 20. `node --test` runs the visible tests.
test_command: node --test
verify_command: node --test test/hidden.test.js
timeout: 600
test_timeout: 600
allowed_paths: [test/limiter.test.js]
expected_test_changes: [test/limiter.test.js]
