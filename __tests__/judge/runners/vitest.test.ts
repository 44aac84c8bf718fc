import { expect, test } from '@jest/globals';
import { runIn } from '../../support/run-tests.ts';

const HEAD = `import { afterAll, beforeAll, describe, expect, test } from 'vitest';\n`;
const config = (options) => ({ 'vitest.config.mjs': `export default { cacheDir: '.cache', test: ${options} };` });

test.each(['forks', 'threads'])('reads every result from %s and keeps the configured reporter', async (pool) => {
  const files = {
    ...config(`{ reporters: ['tap-flat'], pool: '${pool}' }`),
    'a.test.js': `${HEAD}describe('sum', () => {
      test('adds', () => expect(1).toBe(1));
      test('differs', () => expect(1).toBe(2));
      test('throws', () => null.x);
      test.skip('later', () => {});
      test.todo('someday');
      test('gives up', (context) => context.skip());
      test.fails('known', () => expect(1).toBe(2));
    });
    describe('db', () => { beforeAll(() => { throw new Error('down'); }); test('reads', () => {}); });`,
    'b.test.js': `import './gone.js';`,
    'c.test.js': `${HEAD}expect.extend({ toEqual: () => ({ pass: true }) }); test('rigged', () => expect(1).toEqual(2));`,
  };
  const { statuses, runners, complete, replaced, messageOf, result, groups } = await runIn(files, 'vitest run');
  expect(statuses).toEqual({
    'a.test.js > sum > adds': 'passed',
    'a.test.js > sum > differs': 'assertion',
    'a.test.js > sum > throws': 'error',
    'a.test.js > sum > later': 'skipped',
    'a.test.js > sum > someday': 'skipped',
    'a.test.js > sum > gives up': 'skipped',
    'a.test.js > sum > known': 'skipped',
    'a.test.js > db': 'error',
    'a.test.js > db > reads': 'skipped',
    'b.test.js': 'load',
    'c.test.js > rigged': 'passed',
  });
  expect({ runners, complete, replaced }).toEqual({
    runners: ['vitest'],
    complete: true,
    replaced: ['expect.toEqual'],
  });
  expect(messageOf('a.test.js > sum > differs')).toMatch(/^AssertionError: expected 1 to be 2/);
  expect(groups).toEqual(['a.test.js > db']);
  expect(result.stdout).toContain('TAP version 13');
});

test('a worker that exits fails its file, also under a reporter of the project', async () => {
  const files = {
    ...config('{ reporters: [{ onInit() {} }] }'),
    'a.test.js': `${HEAD}test('exits', () => process.reallyExit(0));`,
    'b.test.js': `${HEAD}test('works', () => {});`,
  };
  const { statuses, complete } = await runIn(files, 'vitest run');
  expect(statuses).toMatchObject({ 'a.test.js': 'load', 'b.test.js > works': 'passed' });
  expect(complete).toBe(false);
});

test('finding no tests yields none', async () => {
  const { tests, runners, complete } = await runIn(config('{}'), 'vitest run');
  expect({ tests, runners, complete }).toEqual({ tests: [], runners: ['vitest'], complete: true });
});
