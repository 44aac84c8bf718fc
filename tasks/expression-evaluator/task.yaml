name: expression-evaluator
difficulty: medium
description: |
  Evaluate arithmetic with precedence, variables and functions.

  Implement `evaluate(expression, variables = {})` in `src/evaluate.js`, returning a number. Whitespace between
  tokens is ignored. From the loosest binding to the tightest:

  1. `+` and `-`, left to right.
  2. `*`, `/` and `%` (JavaScript's remainder), left to right.
  3. Unary `-` and `+`, which may be repeated.
  4. `^` for power, right to left. Its right side may have a sign: `-2^2` is -4, and `2^-1` is 0.5.
  5. Numbers (`12`, `1.5`, `.5`, `2e-3`), variables, calls and parentheses.

  A name is ASCII letters, digits and `_`, not starting with a digit. Before `(` it is a function: `abs` and `sqrt`
  take one argument, `min` and `max` one or more. Otherwise it is an own property of `variables`.

  A malformed expression throws a SyntaxError, whatever else is wrong with it; there is no implied
  multiplication. In a well-formed one, an unknown variable or function throws a ReferenceError whose message
  has its name, the wrong number of arguments a TypeError, and `/` or `%` by zero or the root of a
  negative number a RangeError.

  Write the parser yourself: `eval`, `Function` and Node's modules are off limits.

  Use the standard library alone; the code must run on Node 20. `node --test` runs the visible tests.
test_command: node --test
verify_command: node --test test/hidden.test.js
timeout: 600
test_timeout: 180
