import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { mergeCases } from '../../../src/judge/runners/cases.ts';
import { junit } from '../../../src/judge/runners/junit.ts';
import { tap } from '../../../src/judge/runners/tap.ts';
import { trx } from '../../../src/judge/runners/trx.ts';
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
  expect(tests.map(({ title, status }) => [title.replace(/^sum > /, ''), status])).toEqual([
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
    expect(junit.parse('<testsuite><testsuite></testsuite>').complete).toBe(false);
    expect(junit.parse('<testsuites/>').complete).toBe(true);
  });
});

test('entities that a document declares do not expand', () => {
  const text = '<!DOCTYPE x [<!ENTITY a "boom">]><testsuite><testcase name="&a;&#233;"/></testsuite>';
  expect(junit.parse(text).cases[0].titles).toEqual(['&a;é']);
});

test('no text makes a parser throw', () => {
  const pieces = [
    'ok',
    'not ok 1',
    '1..2',
    '\n',
    '  ',
    '---',
    '...',
    '<testsuite>',
    '<TestRun>',
    '<testcase',
    '/>',
    '&#x',
    '"',
  ];
  const text = fc.array(fc.oneof(fc.constantFrom(...pieces), fc.string())).map((parts) => parts.join(''));
  fc.assert(
    fc.property(text, fc.constantFrom(tap, junit, trx), (input, format) => Array.isArray(format.parse(input).cases)),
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

const read = (content, after = '', options = {}) =>
  runIn({ 'next.txt': content }, `cp next.txt r.xml${after}`, { reportGlob: 'r.xml', ...options });
const suite = (...cases) => `<testsuite name="s">${cases.join('')}</testsuite>`;
const [PASS, FAIL] = ['<testcase name="t"/>', '<testcase name="t"><failure message="no"/></testcase>'];

describe('tries of one test', () => {
  test.each([
    ['a pass after failures stands when the runner passed', [FAIL, FAIL, PASS], '', { 's > t': 'passed' }],
    ['failures are one failure', [FAIL, FAIL], '; exit 1', { 's > t': 'assertion' }],
    ['a failure after a pass is another test', [PASS, FAIL], '', { 's > t': 'passed', 's > t #2': 'assertion' }],
  ])('%s', async (_, cases, after, statuses) => {
    expect((await read(suite(...cases), after)).statuses).toEqual(statuses);
  });

  test.each([' || true', ' | cat', '; true'])('a namesake hides no failure before "%s"', async (after) => {
    expect((await read(suite(FAIL, PASS), after)).statuses).toEqual({ 's > t': 'assertion', 's > t #2': 'passed' });
  });

  test('a namesake hides no failure of a runner that failed', async () => {
    const files = { 'next.txt': suite(FAIL, PASS), 'run.js': "fs.copyFileSync('next.txt', 'r.xml'); process.exit(1)" };
    const { statuses } = await runIn(files, 'node -e "$(cat run.js)"', { reportGlob: 'r.xml' });
    expect(statuses['s > t']).toBe('assertion');
  });

  test("Surefire's reruns", async () => {
    const run = await read(
      suite(
        '<testcase name="a"><flakyFailure message="1"/><flakyError message="2"/></testcase>',
        '<testcase name="b"><failure message="first"/><rerunFailure message="last"/></testcase>',
      ),
    );
    expect([run.statuses, run.messageOf('s > b')]).toEqual([{ 's > a': 'passed', 's > b': 'assertion' }, 'last']);
  });
});

test.each([
  ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['Latin-1', (text) => Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${text}`, 'latin1')],
  ['UTF-8 that claims to be UTF-16', (text) => Buffer.from(`<?xml version="1.0" encoding="utf-16"?>${text}`)],
])('a report in %s', async (_, encode) => {
  expect((await read(encode(suite('<testcase name="café"/>')))).statuses).toEqual({ 's > café': 'passed' });
});

test.each([
  ['rspec', 'classname="spec.a_spec" file="./spec/a_spec.rb" name="sum adds"', 'spec/a_spec.rb > sum adds'],
  ['pytest', 'classname="tests.test_a" name="test_adds"', 'tests.test_a > test_adds'],
  ['sum', 'classname="sum adds" name="sum adds"', 'sum adds'],
  ['', 'classname=" " name="adds"', 'adds'],
  ['A\\SumTest', 'classname="A.SumTest" name="adds"', 'A.SumTest > adds'],
  ['sum', 'classname="summary" name="test"', 'sum > summary > test'],
])('in the suite "%s", %s is named %s', async (name, attributes, expected) => {
  const { tests } = await read(`<testsuite name="${name}"><testcase ${attributes}/></testsuite>`);
  expect(tests.map((test) => test.name)).toEqual([expected]);
});

test.each(['r.xml', 'web*/r.xml'])(
  '%s, and the paths in it, may start in the working directory',
  async (reportGlob) => {
    const files = { 'web [1]/next.txt': suite('<testcase file="./a.js" name="t"/>'), 'web [1]/a.js': '', 'a.js': '' };
    const run = await runIn(files, "cd 'web [1]' && cp next.txt r.xml", { reportGlob, workingDirectory: 'web [1]' });
    expect(run.statuses).toEqual({ 'web [1]/a.js > s > t': 'passed' });
  },
);

test.each([
  ['true', 'matches no file that the tests wrote'],
  [': >r.xml', 'matches r.xml, which is empty'],
  ['echo {} >r.xml', 'matches r.xml, which is not JUnit XML, TAP or TRX'],
  ["echo '<testsuite>' >r.xml", "matches r.xml, which stops before the run's end"],
  [
    `node -e "fs.writeFileSync('r.xml', ''); fs.truncateSync('r.xml', 2 ** 27)"`,
    'matches r.xml, which cannot be opened or takes the reports past 64 MB',
  ],
])('after %s, the report %s', async (command, cause) => {
  expect((await runIn({}, command, { reportGlob: 'r.*' })).reportProblem).toContain(`test_report (r.*) ${cause}. `);
});

test('TAP in colour', async () => {
  expect((await read('1..1\n\u001b[31mnot ok 1 - t\u001b[0m\n')).statuses).toEqual({ t: 'assertion' });
});

test('a log beside a report is no problem', async () => {
  const run = await read(XML, ' && echo done >r.log', { reportGlob: 'r.*' });
  expect([run.reportProblem, run.complete]).toEqual([undefined, true]);
});
