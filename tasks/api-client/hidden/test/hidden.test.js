import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { ApiError, createClient } from '../src/client.js';

const reply = (status, headers = {}, body = {}) => Response.json(body, { status, headers });
const ok = () => reply(200, {}, 'ok');

/** A client whose requests are answered from a script of responses, promises of them and errors. */
function create(script, options) {
  const calls = [];
  const waits = [];
  const tokens = [];
  const client = createClient({
    baseUrl: 'https://api.test/v1/',
    getToken: async () => `t${tokens.push('asked')}`,
    sleep: async (milliseconds) => void waits.push(milliseconds),
    fetch: async (url, init) => {
      calls.push(new Request(url, init));
      const next = script.shift();
      if (next instanceof Error) throw next;
      return next ?? reply(418);
    },
    ...options,
  });
  return {
    client,
    calls,
    waits,
    tokens,
    sent: () => calls.map(({ headers }) => headers.get('authorization').replace('Bearer ', '')),
  };
}

test('builds the URL, the headers and the body', async () => {
  const { client, calls, tokens } = create([ok(), ok()]);
  assert.equal(tokens.length, 0);
  await client.request('GET', '/users', { query: { q: 'a&b', tag: [1, 2], no: undefined, page: 0 } });
  await client.request('PUT', 'flag', { body: false });
  assert.deepEqual(
    calls.map(({ url }) => url),
    ['https://api.test/v1/users?q=a%26b&tag=1&tag=2&page=0', 'https://api.test/v1/flag'],
  );
  const { method, headers } = calls[1];
  assert.deepEqual([method, headers.get('content-type'), await calls[1].text()], ['PUT', 'application/json', 'false']);
  assert.deepEqual([headers.get('authorization'), tokens.length], ['Bearer t1', 1]);
});

test('reads empty, plain and broken bodies', async () => {
  const json = { 'content-type': 'application/problem+json' };
  const { client } = create([
    new Response('', { headers: json }),
    new Response('12'),
    new Response('{"a":1}', { status: 400, headers: json }),
    new Response('<html>', { status: 403, headers: json }),
  ]);
  assert.deepEqual([await client.request('GET', 'a'), await client.request('GET', 'a')], [null, '12']);
  await assert.rejects(client.request('GET', 'a'), { status: 400, body: { a: 1 } });
  await assert.rejects(client.request('GET', 'a'), { status: 403, body: '<html>' });
});

test('backs off, and obeys Retry-After', async () => {
  const script = [
    reply(503),
    reply(429, { 'retry-after': '7' }),
    new Error('reset'),
    reply(429, { 'retry-after': '0' }),
    reply(500, { 'retry-after': 'soon' }),
    ok(),
  ];
  const { client, waits } = create(script, { retries: 5 });
  assert.equal(await client.request('DELETE', 'a'), 'ok');
  assert.deepEqual(waits, [100, 7000, 400, 0, 1600]);
});

test('gives up after the last retry, with no further wait', async () => {
  const { client, waits } = create([reply(500), reply(502), reply(503), ok()]);
  await assert.rejects(client.request('GET', 'a'), (error) => error instanceof ApiError && error.status === 503);
  assert.deepEqual(waits, [100, 200]);
  await assert.rejects(create([reply(429), ok()], { retries: 0 }).client.request('GET', 'a'), { status: 429 });
});

test('retries a write only when it was turned away', async () => {
  const reset = new Error('reset');
  const { client, calls } = create([reply(500), reset, reply(429), ok()]);
  await assert.rejects(client.request('POST', 'a'), { status: 500 });
  await assert.rejects(client.request('PATCH', 'a'), (error) => error === reset);
  assert.equal(await client.request('POST', 'a', { body: [1] }), 'ok');
  assert.equal(await calls[3].text(), '[1]');
});

test('refreshes the token once, without using up a retry', async () => {
  const { client, sent, waits } = create([reply(401), reply(500), ok(), reply(401), reply(401)], { retries: 1 });
  assert.equal(await client.request('GET', 'a'), 'ok');
  await assert.rejects(client.request('POST', 'a'), { status: 401 });
  assert.deepEqual([sent(), waits], [['t1', 't2', 't2', 't2', 't3'], [100]]);
});

test('shares one refresh, even with a late 401', async () => {
  let release;
  const late = new Promise((resolve) => (release = resolve));
  const { client, tokens, sent } = create([reply(401), reply(401), late, ok(), ok(), ok()]);
  const results = Promise.allSettled(['a', 'b', 'c'].map((path) => client.request('GET', path)));
  await setImmediate();
  await setImmediate();
  release(reply(401));
  assert.deepEqual(
    (await results).map(({ value }) => value),
    ['ok', 'ok', 'ok'],
  );
  assert.deepEqual([tokens.length, sent()], [2, ['t1', 't1', 't1', 't2', 't2', 't2']]);
});

test('does not keep a failure to get a token', async () => {
  const answers = [() => Promise.reject(new Error('locked')), async () => 'fresh'];
  const { client, sent } = create([ok()], { getToken: () => answers.shift()() });
  await assert.rejects(client.request('GET', 'a'), /locked/);
  assert.deepEqual([await client.request('GET', 'a'), sent()], ['ok', ['fresh']]);
});

test('follows links lazily, past empty pages and failures', async () => {
  const first = reply(200, { link: '<https://api.test/v1/items?p=9>; rel="last", <?ids=1,2>; rel="next"' }, [1, 2]);
  const { client, calls } = create([
    first,
    reply(502),
    reply(200, { link: '</v2/more>; rel="next"' }, []),
    reply(200, { link: '<?p=1>; rel="prev"' }, [3]),
  ]);
  const seen = [];
  for await (const item of client.paginate('items', { query: { n: 2 } })) seen.push([item, calls.length]);
  assert.deepEqual(seen, [
    [1, 1],
    [2, 1],
    [3, 4],
  ]);
  assert.deepEqual(
    calls.map(({ url }) => url.replace('https://api.test', '')),
    ['/v1/items?n=2', '/v1/items?ids=1,2', '/v1/items?ids=1,2', '/v2/more'],
  );
});

test('never takes the token to another origin', async () => {
  const { client, calls } = create([
    reply(200, { link: '<https://api.test.other.test/v1/>; rel="next"' }, []),
    reply(200, {}, []),
  ]);
  await assert.rejects(client.paginate('items')[Symbol.asyncIterator]().next());
  assert.equal(calls.length, 1);
});
