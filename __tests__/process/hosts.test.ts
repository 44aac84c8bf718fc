import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { matchesAny, parseHostPattern } from '../../src/process/sandbox/hosts.ts';
import { upstreamFor } from '../../src/process/sandbox/upstream.ts';

test.each([
  ['API.example.test.', 'api.example.test', 443, true],
  ['example.test', 'api.example.test', 443, false],
  ['*.example.test', 'a.b.example.test', 443, true],
  ['*.example.test', 'example.test', 443, false],
  ['*.example.test', 'badexample.test', 443, false],
  ['example.test:80', 'example.test', 80, true],
  ['example.test:80', 'example.test', 443, false],
  ['[::1]:8080', '::1', 8080, true],
])('%s for %s port %i is %s', (pattern, host, port, matches) =>
  expect(matchesAny([parseHostPattern(pattern)], { host, port })).toBe(matches),
);

test.each(['', '*', 'https://example.test', 'example.test/v1', 'a@example.test', 'example.test:70000'])(
  'refuses the pattern %j',
  (pattern) => expect(() => parseHostPattern(pattern)).toThrow('`host`, `*.domain` or `host:port`'),
);

test('a name that merely starts with an allowed one does not match', () => {
  const property = fc.property(fc.domain(), (suffix) => {
    const patterns = ['example.test', '*.example.test'].map(parseHostPattern);
    expect(matchesAny(patterns, { host: `a.example.test.${suffix}`, port: 443 })).toBe(false);
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  ['a.test', { HTTPS_PROXY: 'proxy.test:3128' }, 'proxy.test:3128'],
  ['a.test', { HTTP_PROXY: 'http://proxy.test' }, undefined],
  ['b.a.test', { https_proxy: 'http://proxy.test', NO_PROXY: 'x, .a.test' }, undefined],
  ['ba.test', { https_proxy: 'http://proxy.test', NO_PROXY: 'a.test' }, 'proxy.test'],
  ['a.test', { https_proxy: 'http://proxy.test', no_proxy: '*' }, undefined],
  ['127.0.0.1', { https_proxy: 'http://proxy.test' }, undefined],
])('https to %s with %j goes through %s', (host, env, proxy) =>
  expect(upstreamFor({ host, port: 443 }, 'https', env)?.host).toBe(proxy),
);
