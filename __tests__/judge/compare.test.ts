import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { compareSuites } from '../../src/judge/results/compare.ts';
import { COMMAND_CASE, toSuite } from '../../src/judge/results/suite.ts';

/** A suite from `{ 'file > title': status }`, where the status `load` is a file that did not load. */
function suite(statuses, run = {}) {
  const tests = Object.entries(statuses).map(([name, status]) => {
    const [file, title = file] = name.split(' > ');
    return status === 'load'
      ? { name, file, title, status: 'failed', failure: { kind: 'load', message: '' } }
      : { name, file, title, status };
  });
  const exitCode = tests.some(({ status }) => status === 'failed') ? 1 : 0;
  return toSuite({
    tests,
    stages: [],
    runners: ['any'],
    complete: true,
    replaced: [],
    result: { exitCode, timedOut: false, output: '' },
    ...run,
  });
}

const NOTHING = { fixed: [], broken: [], stillFailing: [], notRun: [] };

test.each([
  ['a skipped target is not fixed', { 'a > x': 'failed' }, { 'a > x': 'skipped' }, { stillFailing: ['a > x'] }],
  ['a missing target is not fixed', { 'a > x': 'failed' }, { 'a > y': 'passed' }, { stillFailing: ['a > x'] }],
  ['a passing test that is gone is broken', { 'a > x': 'passed' }, {}, { broken: ['a > x'] }],
  [
    'the tests of a file that now loads are fixed',
    { a: 'load', 'b > y': 'passed' },
    { 'a > x': 'passed', 'b > y': 'passed' },
    { fixed: ['a > x'] },
  ],
  [
    'a file that is gone has not loaded',
    { a: 'load', 'b > y': 'passed' },
    { 'b > y': 'passed' },
    { stillFailing: ['a'] },
  ],
  [
    'the tests of a file that no longer loads are neither broken nor passed',
    { 'a > x': 'passed', 'b > y': 'passed' },
    { a: 'load', 'b > y': 'passed' },
    { broken: ['a'], notRun: ['a > x'] },
  ],
  [
    'a test that could not run and now fails is not newly broken',
    { a: 'load' },
    { 'a > x': 'failed' },
    { stillFailing: ['a > x'] },
  ],
])('%s', (_, before, after, expected) => {
  expect(compareSuites(suite(before), suite(after))).toEqual({ ...NOTHING, ...expected });
});

test('a run that did not finish fails the command, whatever it reported', () => {
  const tests = { 'a > x': 'passed' };
  expect(compareSuites(suite(tests), suite(tests, { complete: false })).broken).toEqual([COMMAND_CASE]);
});

test('a test is followed to another file only when the test files differ', () => {
  const [before, after] = [suite({ 'a > x': 'failed' }), suite({ 'b > x': 'passed' })];
  expect(compareSuites(before, after, { testsDiffer: true }).fixed).toEqual(['a > x']);
  expect(compareSuites(before, after).fixed).toEqual([]);
});

const suites = fc
  .dictionary(
    fc.constantFrom('a > x', 'a > y', 'b > x', 'b > z', 'c'),
    fc.constantFrom('passed', 'failed', 'skipped', 'load'),
  )
  .map((statuses) => suite(statuses));

test('only a test that passes is ever fixed, and no test is in two lists', () => {
  fc.assert(
    fc.property(suites, suites, (before, after) => {
      const { fixed, broken, stillFailing, notRun } = compareSuites(before, after);
      for (const name of fixed) expect(after.cases.get(name).status).toBe('passed');
      const all = [...fixed, ...broken, ...stillFailing, ...notRun];
      expect(new Set(all).size).toBe(all.length);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('every failing test is charged, and a run compared with itself gains and breaks nothing', () => {
  fc.assert(
    fc.property(suites, suites, (before, after) => {
      const { broken, stillFailing } = compareSuites(before, after);
      for (const { name, status } of after.cases.values())
        if (status === 'failed') expect([...broken, ...stillFailing]).toContain(name);
      expect(compareSuites(before, before)).toMatchObject({ fixed: [], broken: [] });
    }),
    { seed: 2, numRuns: 500 },
  );
});
