import assert from 'node:assert/strict';
import { test } from 'node:test';
import { buildPath, Router } from '../src/router.js';

/** Each route is "METHOD pattern", and is its own handler. */
const routerOf = (routes) => routes.reduce((router, route) => router.add(...route.split(' '), route), new Router());

test('prefers the most specific route in any order of adding', () => {
  const routes = ['GET /*all', 'GET /:a/b/c', 'GET /a/*rest', 'GET /a/:x', 'GET /a/b', 'GET /'];
  for (const router of [routerOf(routes), routerOf(routes.toReversed())]) {
    const winners = ['/a/b', '/a/z', '/a/b/c', '/z/b/c', '/a', '/'].map((url) => router.match('GET', url).handler);
    assert.deepEqual(winners, ['GET /a/b', 'GET /a/:x', 'GET /a/*rest', 'GET /:a/b/c', 'GET /*all', 'GET /']);
  }
});

test('leaves a dead end without keeping its parameters', () => {
  const router = routerOf(['GET /a/:x/end', 'GET /:y/:z/other', 'GET /a/:w/more']);
  assert.deepEqual(router.match('GET', '/a/1/other').params, { y: 'a', z: '1' });
  assert.deepEqual(router.match('GET', '/a/1/more').params, { w: '1' });
});

test('a wildcard needs a segment', () => {
  const router = routerOf(['GET /files/*path']);
  assert.deepEqual(router.match('GET', '/files/a//b.txt').params, { path: 'a/b.txt' });
  assert.deepEqual(router.match('GET', '/files/'), { status: 404 });
});

test('normalizes and decodes the URL', () => {
  const router = routerOf(['get /café//:name/']);
  for (const url of ['//caf%C3%A9/a%2Fb+%2541/?q=/%', '/café/a%2Fb+%2541#top?x'])
    assert.deepEqual(router.match('Get', url).params, { name: 'a/b+%41' });
  assert.deepEqual(
    [router.match('GET', '/CAFÉ/a'), router.match('GET', '/nowhere/%E0%A4')],
    [{ status: 404 }, { status: 400 }],
  );
});

test('treats literal text as text', () => {
  const router = routerOf(['GET /a.b', 'GET /constructor/:id']);
  assert.deepEqual(
    ['/a.b', '/axb', '/constructor/1', '/__proto__', '/toString'].map((url) => router.match('GET', url).status),
    [200, 404, 200, 404, 404],
  );
});

test('looks past routes of other methods, and lists them all for a 405', () => {
  const router = routerOf(['post /a/b', 'GET /a/:x', 'DELETE /*all', 'POST /:y/b']);
  assert.equal(router.match('GET', '/a/b').handler, 'GET /a/:x');
  assert.deepEqual(router.match('PUT', '/a/b'), { status: 405, allow: ['DELETE', 'GET', 'HEAD', 'POST'] });
});

test('HEAD falls back to GET', () => {
  const router = routerOf(['GET /a', 'GET /a/b', 'HEAD /:x']);
  assert.deepEqual(
    ['/a', '/a/b'].map((url) => router.match('HEAD', url).handler),
    ['HEAD /:x', 'GET /a/b'],
  );
  assert.deepEqual(router.match('PUT', '/a').allow, ['GET', 'HEAD']);
});

test('rejects bad and conflicting patterns', () => {
  const router = routerOf(['GET /u/:id', 'POST /u/:name', 'GET /u/*rest']);
  for (const pattern of ['/*a/b', '/x/:', '/x/*', '/:a/*a', '/u/:other/', '/u/*more'])
    assert.throws(() => router.add('get', pattern, 'x'), Error, pattern);
});

test('builds paths', () => {
  assert.equal(buildPath('/u/:id/:idx/*rest', { id: 'a/b $&', idx: 0, rest: 'x y/z' }), '/u/a%2Fb%20%24%26/0/x%20y/z');
  assert.equal(buildPath('/', {}), '/');
  for (const params of [{}, { slug: '' }]) assert.throws(() => buildPath('/p/:slug', params), /slug/);
});
