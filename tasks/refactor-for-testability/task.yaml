name: refactor-for-testability
difficulty: medium
description: |
  Separate a clean-up script's decisions from its side effects.

  `src/prune.js` deletes old backups, and cannot be tested without a real folder and the real clock. Split it in
  three, keeping what `node src/prune.js` prints, deletes and exits with in every case.

  - `src/plan.js` exports `planPrune(names, { now, keepDays })`, with `now` in milliseconds since 1970. It returns the names to
    delete, oldest first. It is pure: no clock, no I/O, and no change to its arguments.
  - `src/run.js` exports `async run({ env, fs, now, log, logError })`, which does the whole job through these alone and
    resolves to the exit code. `fs` has `readdir` and `unlink` as in `node:fs/promises`, `now()` returns milliseconds, and the
    last two take one line of text. Importing either module does nothing, and `run` never touches `process` or `console`.
  - `src/prune.js` only passes the real things to `run` and sets the exit code. The hidden tests replace `src/run.js` with
    a stand-in to check this, and `src/plan.js` with another to check that `run` follows it.

  Use the standard library alone; the code must run on Node 20. `node --test` runs the visible tests.
test_command: node --test
verify_command: node --test test/hidden.test.js
timeout: 600
test_timeout: 180
