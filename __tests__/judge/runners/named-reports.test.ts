import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { mergeCases } from '../../../src/judge/runners/cases.ts';
import { junit } from '../../../src/judge/runners/junit.ts';
import { tap } from '../../../src/judge/runners/tap.ts';
import { runIn } from '../../support/run-tests.ts';
import { scratchFolder, writeFiles } from '../../support/scratch.ts';

const SOURCE = `const { describe, test } = require('node:test'); const assert = require('node:assert');
describe('sum', () => {
  test('adds <1> & #2', () => {});
  test('differs', () => assert.equal(1, 2, 'first\\nok 9 - second'));
  test('throws', () => null.x);
  test.skip('later', () => {});
  test('someday', { todo: true }, () => assert.fail());
});`;
const XML = '<testsuite name="s"><testcase name="works"/></testsuite>';
const SEEDED = { seed: 4, numRuns: 200 };

test.each(['tap', 'junit'])("reads node's %s reporter", async (format) => {
  const command = `node --test --test-reporter=${format} --test-reporter-destination=report.out`;
  const { tests, runners, complete } = await runIn({ 'a.test.js': SOURCE }, command, { reportGlob: './report.out' });
  expect({ runners, complete }).toEqual({ runners: [format], complete: true });
  expect(tests.map(({ title, status }) => [title.replace(/^sum > (test > )?/, ''), status])).toEqual([
    ['adds <1> & #2', 'passed'],
    ['differs', 'failed'],
    ['throws', 'failed'],
    ['later', 'skipped'],
    ['someday', 'skipped'],
  ]);
  expect(tests.flatMap(({ failure }) => failure?.kind ?? [])).toEqual(['assertion', 'error']);
});

test.each(['tap', 'xunit'])("reads mocha's %s reporter", async (reporter) => {
  const files = { 'test/a.js': `it('adds', () => {}); it('throws', () => null.x); it('later');` };
  const { tests, complete } = await runIn(files, `mocha -R ${reporter} > r.out`, { reportGlob: '*.out' });
  expect(complete).toBe(true);
  expect(tests.map(({ status }) => status)).toEqual(['passed', 'failed', 'skipped']);
});

test('a report counts only when this run wrote it', async () => {
  const files = { 'out/stale.xml': XML.replace('works', 'stale'), 'out/deep/fresh.xml': XML, 'next.txt': XML };
  const { statuses } = await runIn(files, 'cat next.txt > out/deep/fresh.xml', { reportGlob: 'out/**/*.xml' });
  expect(statuses).toEqual({ 's > works': 'passed' });
});

test('a green report does not hide a failure that a probe saw', async () => {
  const files = { 'a.test.js': SOURCE, 'next.txt': XML };
  const { statuses } = await runIn(files, 'node --test; cp next.txt r.xml', { reportGlob: 'r.xml' });
  expect(statuses['a.test.js > sum > differs']).toBe('assertion');
});

test('no link is followed out of the tree', async () => {
  const outside = scratchFolder();
  writeFiles(outside, { 'r.xml': XML });
  for (const command of [`ln -s '${outside}' out`, `mkdir out && ln -s '${outside}/r.xml' out`]) {
    expect((await runIn({}, command, { reportGlob: 'out/*.xml' })).tests).toEqual([]);
  }
});

test('a pattern outside the tree is refused', async () => {
  await expect(runIn({}, 'true', { reportGlob: '../r.xml' })).rejects.toThrow('points outside the repository');
});

describe('a report that stops short is incomplete', () => {
  test.each(['1..2\nok 1', 'ok 1', '1..1\nok 1\nBail out!', '1..1\n    ok 1 - inner'])('%j', (text) => {
    expect(tap.parse(text).complete).toBe(false);
  });
  test('JUnit XML', () => {
    expect(junit.parse('<testsuite><testcase name="a"/>').complete).toBe(false);
    expect(junit.parse('<testsuites/>').complete).toBe(true);
  });
});

test('entities that a document declares do not expand', () => {
  const text = '<!DOCTYPE x [<!ENTITY a "boom">]><testsuite><testcase name="&a;&#233;"/></testsuite>';
  expect(junit.parse(text).cases[0].titles).toEqual(['&a;é']);
});

test('no text makes a parser throw', () => {
  const pieces = ['ok', 'not ok 1', '1..2', '\n', '  ', '---', '...', '<testsuite>', '<testcase', '/>', '&#x', '"'];
  const text = fc.array(fc.oneof(fc.constantFrom(...pieces), fc.string())).map((parts) => parts.join(''));
  fc.assert(
    fc.property(text, fc.constantFrom(tap, junit), (input, format) => Array.isArray(format.parse(input).cases)),
    SEEDED,
  );
});

test('every case of a report gets a name of its own', () => {
  const titles = fc.array(fc.constantFrom('a', 'a #2', 'a #3', 'a #2 #2', ' a', ''));
  fc.assert(
    fc.property(titles, (list) => {
      const cases = list.map((title) => ({ titles: [title], status: 'passed' }));
      return mergeCases([{ runner: 'tap', cases }], ['/tree']).length === list.length;
    }),
    SEEDED,
  );
});
