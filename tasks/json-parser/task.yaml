name: json-parser
difficulty: medium
description: |
  Write a strict JSON parser that says where the input goes wrong.

  Implement `parse(text)` in `src/parse.js`. For valid JSON (RFC 8259) it returns what `JSON.parse` would:
  the last of duplicate keys wins, `-0` keeps its sign, and `__proto__` is an ordinary key. Nesting may be
  500 levels deep and a string a million characters long.

  Anything else throws a SyntaxError with a `position` property: the index of the first character that no
  valid JSON text could have there, or the text's length if it ends too soon. So `[1,]` gives 3, `01` gives 1,
  `trux` gives 3 and `"ab` gives 3.

  Write the parser yourself: `JSON.parse`, `eval`, `Function` and Node's modules are off limits.

  Use the standard library alone; the code must run on Node 20. `node --test` runs the visible tests.
test_command: node --test
verify_command: node --test test/hidden.test.js
timeout: 600
test_timeout: 180
