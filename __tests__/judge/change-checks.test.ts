import { expect, test } from '@jest/globals';
import { gateChange } from '../support/gate.ts';
import { ADDS, BASE, DOUBLES, FIX, RED, source, testFile } from '../support/projects.ts';
import { pullRequest } from '../support/race.ts';

const gate = (base, change, flags = ['--test-command', 'node --test']) => gateChange(pullRequest(base, change), flags);

const OLD_FAILURE = { 'test/old.test.js': testFile("test('is old', () => assert.fail());") };

test('a change whose new test fails is blocked', async () => {
  expect(await gate(BASE, RED)).toMatchObject({
    exitCode: 1,
    verdict: 'fail',
    tests: { broken: ['test/double.test.js > doubles'] },
  });
});

test('a change may update a test along with its code', async () => {
  const change = {
    'src/math.js': 'exports.add = (a, b) => a + b + 1;\n',
    'test/add.test.js': testFile(ADDS.replace('5', '6')),
  };
  expect(await gate(BASE, change)).toMatchObject({ exitCode: 0, verdict: 'pass' });
});

test('the author learns which new tests need the change, and is not charged for an old failure', async () => {
  const tests = testFile(`${DOUBLES}\n\n${ADDS.replace('adds', 'still adds')}`);
  expect(await gate({ ...BASE, ...OLD_FAILURE }, { ...FIX, 'test/double.test.js': tests })).toMatchObject({
    verdict: 'pass',
    tests: {
      proof: ['test/double.test.js > doubles'],
      passWithoutChange: ['test/double.test.js > still adds'],
      preexisting: ['test/old.test.js > is old'],
    },
  });
});

test.each([
  ['no test passes on either side', ['--test-command', 'exit 1']],
  ['the test command is not found', ['--test-command', 'no-such-runner']],
  ['setup fails', ['--test-command', 'node --test', '--setup-command', 'exit 1']],
])('the verdict is unknown when %s', async (_, flags) => {
  expect(await gate(BASE, { 'README.md': 'Sample\n' }, flags)).toMatchObject({ exitCode: 2, verdict: 'unknown' });
});

test('lint blocks only a change that makes it fail', async () => {
  const flags = ['--lint-command', '! grep -Hno double src/math.js'];
  expect(await gate(BASE, FIX, flags)).toMatchObject({ verdict: 'fail', lint: 'fail' });
  expect(await gate({ ...BASE, ...FIX }, { 'src/math.js': source('2 * n') }, flags)).toMatchObject({
    verdict: 'pass',
    lint: 'fail',
  });
});
