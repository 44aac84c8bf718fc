import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Router } from '../src/router.js';

test('extracts a parameter', () => {
  const router = new Router().add('GET', '/users/:id', 'show');
  assert.deepEqual(router.match('GET', '/users/7'), { status: 200, handler: 'show', params: { id: '7' } });
});

test('reports an unknown path', () => {
  assert.deepEqual(new Router().add('GET', '/users', 'list').match('GET', '/posts'), { status: 404 });
});
