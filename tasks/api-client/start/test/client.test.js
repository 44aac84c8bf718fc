import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ApiError, createClient } from '../src/client.js';

const options = { baseUrl: 'https://api.test', getToken: async () => 'token', sleep: async () => {} };

test('gets JSON', async () => {
  const client = createClient({ ...options, fetch: async (url) => Response.json({ url: String(url) }) });
  assert.deepEqual(await client.request('GET', '/users'), { url: 'https://api.test/users' });
});

test('throws an ApiError for a 404', async () => {
  const client = createClient({ ...options, fetch: async () => Response.json({}, { status: 404 }) });
  await assert.rejects(client.request('GET', '/users'), ApiError);
});
