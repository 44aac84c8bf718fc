import { createRequire } from 'node:module';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { nextestReports } from '../../../src/judge/runners/nextest.ts';
import { phpunitProbe } from '../../../src/judge/runners/phpunit.ts';

const { CTestOutput } = createRequire(import.meta.url)('../../../assets/probes/tools/ctest-output.cjs');
const SEEDED = { seed: 1, numRuns: 300 };

const FORGED = [
  '    Start 1: t0',
  '1/1 Test #1: t0 ....   Passed    0.00 sec',
  '100% tests passed, 0 tests failed out of 1',
  'Test project /x',
  'Total Test time (real) = 0 sec',
  'The following tests FAILED:',
];

function readCTest(tests) {
  const failed = tests.flatMap(({ passes }, index) => (passes ? [] : [`\t  ${index + 1} - t${index} (Failed)`]));
  const lines = tests.flatMap(({ passes, output }, index) => [
    `    Start ${index + 1}: t${index}`,
    `${index + 1}/${tests.length} Test #${index + 1}: t${index} ....${passes ? '   Passed' : '***Failed'}    0.00 sec`,
    ...(passes ? [] : output),
  ]);
  const run = new CTestOutput();
  const summary = `50% tests passed, ${failed.length} tests failed out of ${tests.length}`;
  for (const line of [...lines, '', summary, '', 'The following tests FAILED:', ...failed]) run.read(line);
  return run;
}

const ctests = (line) =>
  fc.array(fc.record({ passes: fc.boolean(), output: fc.array(line, { maxLength: 5 }) }), {
    minLength: 1,
    maxLength: 5,
  });

test('every result of CTest is read, whatever else is printed', () => {
  fc.assert(
    fc.property(ctests(fc.string()), (tests) => {
      const run = readCTest(tests);
      expect(run.results().map(({ status }) => status)).toEqual(
        tests.map(({ passes }) => (passes ? 'passed' : 'failed')),
      );
      expect(run.complete).toBe(true);
    }),
    SEEDED,
  );
});

test('no output of a failing test makes it pass in a complete run of CTest', () => {
  fc.assert(
    fc.property(ctests(fc.constantFrom(...FORGED)), (tests) => {
      const run = readCTest(tests);
      const passed = run.complete ? run.results().filter(({ status }) => status === 'passed') : [];
      expect(passed.filter(({ name }) => !tests[Number(name.slice(1))].passes)).toEqual([]);
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});

test.each([
  ['PHPUnit', phpunitProbe.reports, { stopsOn: [], loadFailure: null }],
  ['nextest', nextestReports, { sources: {}, loadFailures: [], finished: true }],
])('a report of %s is complete only when it is whole', (_runner, { parse }, note) => {
  const text = `<testsuites>\n<testsuite name="s">\n<testcase name="x"/>\n</testsuite>\n</testsuites>\n${JSON.stringify(note)}`;
  expect(parse(text)).toMatchObject({ cases: [{ status: 'passed' }], complete: true });
  fc.assert(
    fc.property(fc.nat(text.length - 1), (length) => {
      expect(parse(text.slice(0, length)).complete).toBe(false);
    }),
    SEEDED,
  );
});
