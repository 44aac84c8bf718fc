name: bug-hunt
difficulty: medium
description: |
  Find and fix the bugs in a small room-booking library.

  The comments in `src/` say what each function should do, and they are right. The code disagrees with them
  in eight places, of which the visible tests show two. Fix all eight. Keep every export and its signature;
  the hidden tests check each function against its comment.

  Use the standard library alone; the code must run on Node 20. `node --test` runs the visible tests.
test_command: node --test
verify_command: node --test test/hidden.test.js
timeout: 600
test_timeout: 180
