name: lru-cache
difficulty: easy
description: |
  Implement a least-recently-used cache with expiry.

  Implement the class `LruCache` in `src/lru-cache.js`: `new LruCache({ capacity, ttl, now, onEvict })`.
  `capacity` is a positive integer, or the constructor throws a RangeError. The rest are optional: `ttl` is a
  lifetime in milliseconds, unlimited by default, and `now` is the clock, `Date.now` by default.

  - `set(key, value)` stores the entry as the most recently used, restarts its lifetime and returns the cache.
  - `get(key)` returns the value or undefined, and makes the entry the most recently used. Its lifetime runs on.
  - `has(key)` says whether the entry is there, and does not count as a use.
  - `delete(key)` returns whether the entry was there.
  - `keys()` returns an array, the most recently used first, and the `size` property counts them.

  Keys are compared as in a Map, and any value may be stored, undefined too. An entry expires once `ttl`
  milliseconds have passed since it was set; from that moment every operation treats it as absent. When a new
  key would exceed the capacity, the least recently used live entry is dropped and `onEvict(key, value)` is
  called. Expiry, deletion and replacing a value do not call it.

  Use the standard library alone; the code must run on Node 20. `node --test` runs the visible tests.
test_command: node --test
verify_command: node --test test/hidden.test.js
timeout: 300
test_timeout: 180
