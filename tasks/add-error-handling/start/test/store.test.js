import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadSettings } from '../src/store.js';

test('fills in defaults', async () => {
  assert.deepEqual(await loadSettings('app.json', { readFile: async () => '{"port":1}' }), { port: 1, theme: 'light' });
});

test('gives the defaults when there is no file', async () => {
  assert.deepEqual(await loadSettings('no-such-file.json'), { port: 8080, theme: 'light' });
});
