import { expect, test } from '@jest/globals';
import { parseDiff } from '../../src/git/diff-parse.ts';
import { partAt, splitDiff } from '../../src/review/parts.ts';

function added(path, count, width = 1000) {
  const lines = Array.from({ length: count }, (_, index) => ({
    kind: 'added',
    number: index + 1,
    text: `${path}:${index + 1} `.padEnd(width, 'x'),
  }));
  return { path, oldPath: path, status: 'added', kind: 'text', hunks: [{ oldStart: 0, newStart: 1, lines }] };
}
const pathsOf = ({ parts }) => parts.map(({ starts }) => [...starts.keys()].sort());

test('lines carry their numbers in the new version', () => {
  const [{ text }] = splitDiff(parseDiff('--- a/a.js\n+++ b/a.js\n@@ -7,2 +9,2 @@\n same\n-old\n+new\n')).parts;
  expect(text).toBe('diff --git a/a.js b/a.js\n@@ -7 +9 @@\n    9  same\n      -old\n   10 +new\n');
});

test('a large diff is split between files, and within one only if it must be, and loses no line', () => {
  const split = splitDiff([added('a', 60), added('b', 30), added('c', 60), added('d', 150)]);
  expect(pathsOf(split)).toEqual([['a', 'b'], ['c'], ['d'], ['d']]);
  expect(split.parts.flatMap(({ text }) => text.match(/\+\w:\d+ /g))).toHaveLength(300);
  expect(split).toMatchObject({ gap: undefined, notes: [expect.stringContaining('4 parts')] });
  expect(partAt(split.parts, { path: 'd', line: 140 }).text).toContain('+d:140 ');
  expect(partAt(split.parts, { path: 'elsewhere', line: 1 })).toBe(split.parts[0]);
});

test('whatever is left out is named', () => {
  const split = splitDiff([added('yarn.lock', 50), added('go.sum', 1), added('wide', 1, 200_000)]);
  expect(pathsOf(split)).toEqual([['go.sum', 'wide']]);
  expect(split.notes).toEqual([
    expect.stringMatching(/not quoted.*yarn\.lock/),
    expect.stringMatching(/shortened.*wide/),
  ]);
  expect(pathsOf(splitDiff([added('yarn.lock', 50)]))).toEqual([['yarn.lock']]);

  const huge = splitDiff(Array.from({ length: 32 }, (_, index) => added(`f${index}`, 60)));
  expect(huge.parts).toHaveLength(30);
  expect(huge.gap).toMatch(/2 files was left out: f30, f31/);
});
