name: api-client
difficulty: hard
description: |
  Write an API client with retries, token refresh and pagination.

  Implement `createClient({ baseUrl, getToken, fetch, sleep, retries = 2 })` and the class `ApiError` in `src/client.js`.
  Reach the network only by `fetch(url, init)` and wait only by `await sleep(milliseconds)`, both as given.

  `client.request(method, path, { query, body } = {})`, with the method in upper case, resolves to the response's
  body: null if it is empty, parsed if its content type has "json" in it, and otherwise the text.
  - The URL is `baseUrl`, which may have a path of its own, and `path`, with one slash between them. `query` is an
    object; an undefined value is left out, and an array repeats its key.
  - A `body` other than undefined is sent as JSON with `Content-Type: application/json`.
  - Requests have `Authorization: Bearer <token>`. The async `getToken()` is first called when a token is needed, and
    its token is kept. If it rejects, so does the request, and the next request calls it again.
  - On a 401, get a new token and repeat the request, once, with no wait and without using up a retry. Requests that
    were sent with the same token share one call of `getToken`, however late their 401 arrives.
  - Retry a 429 for any method. Retry a 5xx or a rejected `fetch` for GET, PUT and DELETE only. Before retry n,
    counting from 1, wait `100 * 2 ** (n - 1)` ms, or the response's `Retry-After` if that is a whole number of seconds.
  - When no retry applies or is left, throw what `fetch` rejected with, or for a status outside 200-299 an `ApiError`
    (an Error) with `status` and `body`. An error's body that claims to be JSON and is not is given as text.

  `client.paginate(path, { query } = {})` is an async iterable of the items of every page, each page being a JSON array
  fetched by GET as above. The next page is the `rel="next"` entry of the `Link` header, which may be relative to the
  page's URL. Fetch a page only when its items are wanted. If a link leads to another origin, throw and do not follow it.

  Use the standard library alone; the code must run on Node 20. `node --test` runs the visible tests.
test_command: node --test
verify_command: node --test test/hidden.test.js
timeout: 900
test_timeout: 180
