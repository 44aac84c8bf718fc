import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import { createServer } from '../src/server.js';

test('creates a note and lists it', async (context) => {
  const server = createServer().listen(0, '127.0.0.1');
  context.after(() => server.close().closeAllConnections());
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}/notes`;

  const headers = { 'content-type': 'application/json' };
  const created = await fetch(url, { method: 'POST', headers, body: '{"title":"milk"}' });

  assert.equal(created.status, 201);
  assert.deepEqual(await (await fetch(url)).json(), [{ id: 1, title: 'milk', done: false }]);
});
