import assert from 'node:assert/strict';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { test } from 'node:test';
import { createServer } from '../src/server.js';

/** Starts a server and returns a function that calls it. A body is a value, raw text or a list of buffers. */
async function start(context) {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  context.after(() => server.close().closeAllConnections());
  return async (method, path, body, type = 'application/json') => {
    const response = await new Promise((resolve, reject) => {
      const headers = body === undefined ? {} : { 'content-type': type };
      const outgoing = request(
        { host: '127.0.0.1', port: server.address().port, method, path, headers, agent: false },
        resolve,
      );
      outgoing.on('error', reject);
      if (Array.isArray(body)) for (const piece of body) outgoing.write(piece);
      else if (body !== undefined) outgoing.write(typeof body === 'string' ? body : JSON.stringify(body));
      outgoing.end();
    });
    const { statusCode: status, headers } = response;
    if (status === 204) return { status, headers };
    assert.match(headers['content-type'], /^application\/json/);
    const answer = await json(response);
    if (status >= 400) assert.equal(typeof answer.error, 'string');
    return { status, headers, body: answer };
  };
}

test('creates, reads, changes and deletes a note', async (context) => {
  const call = await start(context);
  const created = await call('POST', '/notes', { title: 'a', done: true });
  assert.equal(created.headers.location, '/notes/1');
  assert.deepEqual(created.body, { id: 1, title: 'a', done: true });
  assert.deepEqual((await call('PATCH', '/notes/1', { done: false })).body, { id: 1, title: 'a', done: false });
  assert.deepEqual((await call('GET', '/notes/1?x=1')).body, { id: 1, title: 'a', done: false });
  assert.equal((await call('DELETE', '/notes/1')).status, 204);
  assert.equal((await call('DELETE', '/notes/1')).status, 404);
  assert.equal((await call('POST', '/notes', { title: 'b' })).body.id, 2);
});

test('keeps the notes of each server apart', async (context) => {
  const [first, second] = [await start(context), await start(context)];
  await first('POST', '/notes', { title: 'a' });
  assert.deepEqual((await second('GET', '/notes')).body, []);
});

test('filters by done', async (context) => {
  const call = await start(context);
  for (const done of [true, false, true]) await call('POST', '/notes', { title: 'a', done });
  const ids = async (query) => (await call('GET', `/notes?${query}`)).body.map(({ id }) => id);
  assert.deepEqual([await ids('done=true'), await ids('x=1&done=false'), await ids('x=1')], [[1, 3], [2], [1, 2, 3]]);
  for (const query of ['done=yes', 'done=']) assert.equal((await call('GET', `/notes?${query}`)).status, 400);
});

test('tells an unknown path from an unknown method', async (context) => {
  const call = await start(context);
  await call('POST', '/notes', { title: 'a' });
  for (const path of ['/', '/notesx', '/notes/1x', '/notes/1/x', '/notes/2'])
    assert.equal((await call('GET', path)).status, 404, path);
  for (const [path, methods] of [
    ['/notes', ['GET', 'POST']],
    ['/notes/9', ['DELETE', 'GET', 'PATCH']],
  ]) {
    const { status, headers } = await call('PUT', path);
    assert.deepEqual([status, headers.allow.split(/\s*,\s*/).sort()], [405, methods]);
  }
  assert.equal((await call('PATCH', '/notes/9', '{', 'text/plain')).status, 404);
});

test('rejects invalid bodies and changes nothing', async (context) => {
  const call = await start(context);
  await call('POST', '/notes', { title: 'a' });
  const bodies = [
    '{',
    'null',
    '[]',
    '3',
    { title: ' ' },
    { title: 1 },
    { title: 'b', done: 'yes' },
    { title: 'b', id: 7 },
    { title: 'b', constructor: 1 },
  ];
  for (const body of bodies) {
    assert.equal((await call('POST', '/notes', body)).status, 400, JSON.stringify(body));
    assert.equal((await call('PATCH', '/notes/1', body)).status, 400, JSON.stringify(body));
  }
  assert.equal((await call('POST', '/notes', {})).status, 400);
  await call('POST', '/notes', { title: 'c' });
  assert.deepEqual((await call('GET', '/notes')).body, [
    { id: 1, title: 'a', done: false },
    { id: 2, title: 'c', done: false },
  ]);
});

test('checks the media type', async (context) => {
  const call = await start(context);
  const status = async (type) => (await call('POST', '/notes', { title: 'a' }, type)).status;
  assert.deepEqual(
    [await status('text/plain'), await status('application/jsonp'), await status('Application/JSON; charset=utf-8')],
    [415, 415, 201],
  );
});

test('limits the body in bytes', async (context) => {
  const call = await start(context);
  const title = 'é'.repeat((10_000 - '{"title":""}'.length) / 2);
  assert.equal((await call('POST', '/notes', { title })).status, 201);
  assert.equal((await call('POST', '/notes', { title: `${title}x` })).status, 413);
});

test('joins a character that is split between pieces', async (context) => {
  const call = await start(context);
  const bytes = Buffer.from('{"title":"😀"}');
  assert.equal((await call('POST', '/notes', [bytes.subarray(0, 12), bytes.subarray(12)])).body.title, '😀');
});
