name: diff-algorithm
difficulty: hard
description: |
  Compute minimal line diffs, and print and apply unified hunks.

  Implement three exports of `src/diff.js`. `before` and `after` are arrays of lines without line breaks, and
  are never modified.

  `diff(before, after)` returns `{ type, line }` objects, `type` being "keep", "delete" or "insert", that turn
  `before` into `after` with the fewest possible deletions and insertions. Between two kept lines, deletions
  come before insertions. It must cope with 100,000 lines a side that differ in 100 scattered places, so
  neither time nor memory may grow with the product of the lengths.

  `unified(before, after, context = 3)` returns the hunks as `diff -u` prints them, without the file header, or ""
  if nothing differs. Every line ends in "\n". A hunk starts with `@@ -start,count +start,count @@`, counting
  from 1. A count of 1 is left out with its comma, and with a count of 0 the start is the line before.
  Changes that have at most `2 * context` kept lines between them share a hunk.

  `applyPatch(before, patch)` applies such a text and returns the new lines. It throws an Error if a kept or
  deleted line is not at the place that its hunk names, or if a hunk's lines disagree with its counts.

  Use none of Node's modules.

  Use the standard library alone; the code must run on Node 20. `node --test` runs the visible tests.
test_command: node --test
verify_command: node --test test/hidden.test.js
timeout: 900
test_timeout: 180
