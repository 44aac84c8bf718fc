name: binary-search-tree
difficulty: medium
description: |
  Implement a self-balancing search tree with order statistics.

  Implement the class `SearchTree` in `src/search-tree.js`. `new SearchTree(compare)` takes an optional comparison
  function as for `Array.prototype.sort`; by default keys are ordered by `<` and `>`. Keys that compare as equal
  are the same key, and the tree keeps the first.

  - `insert(key)` and `delete(key)` return whether the tree changed. `has(key)` and the `size` property are as in a Set.
  - `min()` and `max()`; `floor(key)` and `ceiling(key)`, the nearest keys at most and at least `key`; and
    `select(index)`, the key at that place in the order, from 0. Each returns undefined if there is none.
  - `rank(key)` is the number of keys below `key`, which need not be present.
  - `range(low, high)` is an array of the keys from `low` to `high`, both included, in order.
  - Iterating over the tree gives all keys in order.
  - `root` is null or a node with at least `key`, `left` and `right`, where an absent child is null.

  Whatever the order of insertions and deletions, no path from the root may hold more than 2 log2(size + 1)
  nodes. An operation compares its argument with keys along a few such paths only; `range` also with those it returns.

  Use the standard library alone; the code must run on Node 20. `node --test` runs the visible tests.
test_command: node --test
verify_command: node --test test/hidden.test.js
timeout: 600
test_timeout: 180
