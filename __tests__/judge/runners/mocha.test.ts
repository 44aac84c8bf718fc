import { expect, test } from '@jest/globals';
import { runIn } from '../../support/run-tests.ts';

test.each([
  'mocha --require ./env.js --reporter spec --check-leaks',
  'mocha --no-deprecation',
  'mocha --parallel --jobs 2',
  'node driver.js',
])('reads every result of `%s`', async (command) => {
  const files = {
    'env.js': `process.env.NODE_ENV = 'test';`,
    'driver.js': `const { Mocha } = require('mocha'); new Mocha().addFile('test/a.js').run();`,
    'test/a.js': `describe('sum', () => {
      it('adds', () => {});
      it('differs', () => require('node:assert').equal(1, 2));
      it('throws', () => null.x);
      it('later');
    });
    describe('db', () => { before(() => { throw new Error('down'); }); it('reads', () => {}); });`,
  };
  const { statuses, runners, complete, replaced, result, groups } = await runIn(files, command);
  expect(statuses).toEqual({
    'test/a.js > sum > adds': 'passed',
    'test/a.js > sum > differs': 'assertion',
    'test/a.js > sum > throws': 'error',
    'test/a.js > sum > later': 'skipped',
    'test/a.js > db > "before all" hook for "reads"': 'error',
  });
  expect({ runners, complete, replaced }).toEqual({ runners: ['mocha'], complete: true, replaced: [] });
  expect(groups).toEqual(['test/a.js > db > "before all" hook for "reads"']);
  expect(result.stdout).toContain('1 passing');
});

test.each([
  [`require('./gone');`, /Cannot find module/],
  ['process.exit(0);', /ended before/],
])('a file that does `%s` while loading is named', async (source, message) => {
  const { statuses, complete, messageOf } = await runIn({ 'test/a.js': source }, 'mocha');
  expect({ statuses, complete }).toEqual({ statuses: { 'test/a.js': 'load' }, complete: false });
  expect(messageOf('test/a.js')).toMatch(message);
});

test('exiting with 0 in a test leaves the run incomplete', async () => {
  const { complete } = await runIn({ 'test/a.js': `it('exits', () => process.exit(0));` }, 'mocha');
  expect(complete).toBe(false);
});

test('names swapped assertions and runner internals', async () => {
  const source = `require('node:assert').strict.ok = () => {}; require('mocha').Runner.prototype.fail = () => {};
    require('chai').assert.equal = () => {}; global.it = () => {};`;
  const files = { 'test/a.js': source, 'test/b.js': `it('works', () => {});` };
  expect((await runIn(files, 'mocha')).replaced).toEqual([
    'Runner.fail',
    'assert.strict.ok',
    'chai.assert.equal',
    'global.it',
  ]);
});

test('finding no tests yields none', async () => {
  const { tests, complete } = await runIn({}, 'mocha');
  expect({ tests, complete }).toEqual({ tests: [], complete: true });
});
