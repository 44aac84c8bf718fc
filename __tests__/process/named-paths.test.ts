import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { namedPaths } from '../../src/process/sandbox/named-paths.ts';

test.each([
  ['node /a/b.js;true', '/a/b.js'],
  ['tool --config=/a/b', '/a/b'],
  ['sh "/a b/é.sh" now', '/a b/é.sh'],
  ['sh /a\\ b/c', '/a b/c'],
  [`node -e "require('/a/b.js')"`, '/a/b.js'],
  ['/a:/b', '/b'],
  ['file:///a/b', '/a/b'],
  ['cat </a/b', '/a/b'],
])('%s names %s', (text, path) => expect(namedPaths(text)).toContain(path));

test.each(['cat a/b ./c ../d', 'curl https://example.com/a', 'echo $HOME/a'])('%s names no path', (text) =>
  expect(namedPaths(text)).toEqual([]),
);

test('finds any path that is quoted for the shell', () => {
  const property = fc.property(fc.string(), (name) => {
    expect(namedPaths(`cat '/${name.replaceAll("'", "'\\''")}' | wc`)).toContain(`/${name}`);
  });
  fc.assert(property, { seed: 1 });
});
