name: url-router
difficulty: medium
description: |
  Route URLs to the most specific pattern, and build them back.

  Implement the class `Router` in `src/router.js`. A pattern is a path whose segments are literal text, `:name`
  for any one segment, or, as the last only, `*name` for one or more segments joined by "/". Empty segments
  are ignored in patterns and URLs alike, so `/a//b/` is `/a/b`. Paths are case-sensitive and methods are not.

  `add(method, pattern, handler)` returns the router. It throws if `*name` is not last, if a name is empty or
  used twice, or if the method already has a pattern that differs at most in its names.

  `match(method, url)` ignores the query and the fragment, and percent-decodes each segment once, after splitting.
  - If a route of the method matches, it returns `{ status: 200, handler, params }`, `params` being a plain object.
    Of several, the winner is decided at the first segment where their kinds differ: a literal beats `:name`,
    which beats `*name`. The order of adding never matters.
  - HEAD uses the GET routes when no HEAD route matches.
  - If only other methods match: `{ status: 405, allow }`, their names in upper case and sorted, with HEAD if GET is there.
  - If none does: `{ status: 404 }`. If any segment cannot be decoded: `{ status: 400 }`.

  Also export `buildPath(pattern, params)`, which fills in a pattern. It converts values to strings and encodes
  them with `encodeURIComponent`, keeping the slashes of a `*name`. A missing or empty value throws an Error
  whose message has the parameter's name.

  Use the standard library alone; the code must run on Node 20. `node --test` runs the visible tests.
test_command: node --test
verify_command: node --test test/hidden.test.js
timeout: 600
test_timeout: 180
