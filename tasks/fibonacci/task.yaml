name: fibonacci
difficulty: easy
description: |
  Compute Fibonacci numbers exactly, however large.

  Implement two exports of `src/fibonacci.js`, where F(0) = 0, F(1) = 1 and F(n) = F(n - 1) + F(n - 2).

  - `fibonacci(n)` returns F(n) as a BigInt. It must cope with n up to 50,000 in either direction. The
    recurrence also defines negative indices: F(-1) = 1, F(-2) = -1, F(-3) = 2.
  - `fibonacciSequence(count)` returns a new array of the first `count` numbers from F(0), as BigInts.
    A negative count throws a RangeError.

  Both throw a TypeError unless their argument is a number with an integer value.

  Use the standard library alone; the code must run on Node 20. `node --test` runs the visible tests.
test_command: node --test
verify_command: node --test test/hidden.test.js
timeout: 300
test_timeout: 180
