import { expect, test } from '@jest/globals';
import { runIn } from '../../support/run-tests.ts';

const PASSING = `test('works', () => {});`;

test.each(['jest -i', 'NODE_OPTIONS=--no-warnings jest --maxWorkers=2 --reporters=summary'])(
  'reads every result of `%s`',
  async (command) => {
    const files = {
      'a.test.js': `describe('sum', () => {
        test('adds', () => expect(1).toBe(1));
        test('differs', () => expect(1).toBe(2));
        test('asserts', () => require('node:assert').equal(1, 2));
        test('throws', () => null.x);
        test.skip('later', () => {});
        test.todo('someday');
        test.failing('known', () => expect(1).toBe(2));
      });
      describe('db', () => { beforeEach(() => { throw new Error('down'); }); test('reads', () => {}); });`,
      'b.test.js': `require('./gone');`,
      'c.test.js': `expect.extend({ toEqual: () => ({ pass: true }) }); test('rigged', () => expect(1).toEqual(2));`,
    };
    const { statuses, runners, complete, replaced, messageOf, result } = await runIn(files, command);
    expect(statuses).toEqual({
      'a.test.js > sum > adds': 'passed',
      'a.test.js > sum > differs': 'assertion',
      'a.test.js > sum > asserts': 'assertion',
      'a.test.js > sum > throws': 'error',
      'a.test.js > sum > later': 'skipped',
      'a.test.js > sum > someday': 'skipped',
      'a.test.js > sum > known': 'skipped',
      'a.test.js > db > reads': 'error',
      'b.test.js': 'load',
      'c.test.js > rigged': 'passed',
    });
    expect({ runners, complete, replaced }).toEqual({
      runners: ['jest'],
      complete: true,
      replaced: ['expect.toEqual'],
    });
    expect(messageOf('a.test.js > sum > throws')).toMatch(/^TypeError: Cannot read/);
    expect(messageOf('b.test.js')).toContain("Cannot find module './gone'");
    expect(result.output).toContain('Test Suites: 2 failed, 1 passed');
  },
);

test('exiting with 0 leaves the run incomplete', async () => {
  const { complete, result } = await runIn({ 'a.test.js': `test('exits', () => process.exit(0));` }, 'jest -i');
  expect({ complete, exitCode: result.exitCode }).toEqual({ complete: false, exitCode: 0 });
});

test('a runner that a test starts is not counted', async () => {
  const files = {
    'a.test.js': `test('spawns', () => { require('node:child_process').execSync('jest --testRegex fixture.js'); }, 1e5);`,
    'fixture.js': PASSING,
  };
  expect((await runIn(files, 'jest')).statuses).toEqual({ 'a.test.js > spawns': 'passed' });
});

test('finding no tests yields none', async () => {
  const { tests, runners, complete } = await runIn({}, 'jest');
  expect({ tests, runners, complete }).toEqual({ tests: [], runners: ['jest'], complete: true });
});
