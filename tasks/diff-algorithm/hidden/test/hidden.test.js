import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { applyPatch, diff, unified } from '../src/diff.js';

const LINES = ['a', 'b', 'c', '', '-a', '@@ -1 +1 @@'];
const linesBut = (edits, type) => edits.filter((edit) => edit.type !== type).map(({ line }) => line);

function randomPairs() {
  let seed = 5;
  const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const file = () => Object.freeze(Array.from({ length: random(16) }, () => LINES[random(LINES.length)]));
  return [[[], []], ...Array.from({ length: 400 }, () => [file(), file()])];
}

function longestCommonLength(before, after) {
  let row = Array(after.length + 1).fill(0);
  for (const line of before) {
    const above = row;
    row = [0];
    after.forEach((other, index) =>
      row.push(line === other ? above[index] + 1 : Math.max(row[index], above[index + 1])),
    );
  }
  return row.at(-1);
}

test('finds a shortest edit script, deletions first', () => {
  for (const [before, after] of randomPairs()) {
    const edits = diff(before, after);
    assert.deepEqual([linesBut(edits, 'insert'), linesBut(edits, 'delete')], [before, after]);
    assert.equal(edits.filter(({ type }) => type === 'keep').length, longestCommonLength(before, after));
    assert.doesNotMatch(edits.map(({ type }) => type).join(' '), /insert delete/);
  }
});

test('copes with long files that differ in scattered places', () => {
  const before = Array.from({ length: 100_000 }, (_, index) => `line ${index % 997}`);
  const after = before.map((line, index) => (index % 1000 === 500 ? 'changed' : line));
  // The limit only ends a search that would take hours.
  const edits = runInNewContext('run()', { run: () => diff(before, after) }, { timeout: 60_000 });
  assert.equal(edits.length, 100_100);
  assert.ok(linesBut(edits, 'delete').join() === after.join());
});

test('prints hunk headers as diff -u does', () => {
  assert.equal(unified(['a'], ['a']), '');
  assert.equal(unified(['a'], ['b']), '@@ -1 +1 @@\n-a\n+b\n');
  assert.equal(unified([], ['a', 'b']), '@@ -0,0 +1,2 @@\n+a\n+b\n');
  assert.equal(unified(['a'], []), '@@ -1 +0,0 @@\n-a\n');
  assert.equal(unified([...'abcd'], [...'axbd'], 0), '@@ -1,0 +2 @@\n+x\n@@ -3 +3,0 @@\n-c\n');
});

test('shows three lines of context by default', () => {
  assert.equal(unified([...'abcdefghi'], [...'abcdfghi']), '@@ -2,7 +2,6 @@\n b\n c\n d\n-e\n f\n g\n h\n');
});

test('joins hunks only when their context touches', () => {
  assert.equal(unified([...'xaby'], [...'ab'], 1), '@@ -1,4 +1,2 @@\n-x\n a\n b\n-y\n');
  assert.equal(unified([...'xabcy'], [...'abc'], 1), '@@ -1,2 +1 @@\n-x\n a\n@@ -4,2 +3 @@\n c\n-y\n');
});

test('applies what it prints', () => {
  for (const [before, after] of randomPairs()) {
    for (const context of [0, 1, 3]) assert.deepEqual(applyPatch(before, unified(before, after, context)), after);
  }
});

test('refuses a patch that does not fit', () => {
  assert.deepEqual(applyPatch([...'abc'], '@@ -2,2 +2 @@\n b\n-c\n'), [...'ab']);
  const misfits = [
    '@@ -1,2 +1 @@\n b\n-c\n',
    '@@ -2,2 +2 @@\n b\n-x\n',
    '@@ -4 +3,0 @@\n-\n',
    '@@ -2,2 +2 @@\n b\n',
    '@@ -2 +2 @@\n b\n+x\n',
  ];
  for (const patch of misfits) assert.throws(() => applyPatch([...'abc'], patch), Error, patch);
});

test("imports none of Node's modules", () => {
  for (const name of readdirSync('src', { recursive: true })) {
    const source = /\.[cm]?js$/.test(name) ? readFileSync(`src/${name}`, 'utf8') : '';
    assert.doesNotMatch(source, /(from|import|require|getBuiltinModule)\s*\(?['"](node:\w+|child_process)['"]/);
  }
});
