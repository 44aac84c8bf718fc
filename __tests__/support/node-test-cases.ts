import { expect, test } from '@jest/globals';
import { runIn } from './run-tests.ts';

const HEAD = `const { test, describe, before, after } = require('node:test'); const assert = require('node:assert');\n`;
const MIXED = `${HEAD}
describe('sum', () => {
  test('adds', () => {});
  test('adds', () => assert.equal(1, 2));
  test('throws', () => null.x);
  test.skip('later', () => {});
  test('someday', { todo: true }, () => assert.fail());
});
test('reads ' + __dirname + '/data', async (t) => { await t.test('inner', () => {}); });`;
const MIXED_STATUSES = {
  'a.test.js > sum > adds': 'passed',
  'a.test.js > sum > adds #2': 'assertion',
  'a.test.js > sum > throws': 'error',
  'a.test.js > sum > later': 'skipped',
  'a.test.js > sum > someday': 'skipped',
  'a.test.js > reads data > inner': 'passed',
  'a.test.js > reads data': 'passed',
};
const PASSING = `${HEAD}test('works', () => {});`;

/** What must hold of node:test on every Node version. `path` selects the version. */
export function nodeTestCases(path) {
  const run = (files, command) => runIn(files, command, { path });

  test.each([
    'node --test',
    'node a.test.js',
    'node --test --test-reporter=spec',
    'NODE_OPTIONS=--no-warnings node --test',
    'npm test',
    'node driver.js',
    'node index.js',
  ])('reads every result of `%s`', async (command) => {
    const files = {
      'a.test.js': MIXED,
      'package.json': JSON.stringify({ scripts: { test: 'true && NODE_OPTIONS= node --test' } }),
      'driver.js': `require('node:test').run({ files: ['a.test.js'] }).resume();`,
      'index.js': `require('./a.test.js');`,
    };
    const { statuses, runners, complete, replaced, messageOf } = await run(files, command);
    expect(statuses).toEqual(MIXED_STATUSES);
    expect({ runners, complete, replaced }).toEqual({ runners: ['node:test'], complete: true, replaced: [] });
    expect(messageOf('a.test.js > sum > throws')).toMatch(/^TypeError: Cannot read/);
  });

  test('a file that does not load is one failure and hides no other file', async () => {
    const files = {
      'a.test.js': PASSING,
      'b.test.mjs': `import test from 'node:test'; import { gone } from './lib.mjs'; test('x', () => gone);`,
      'lib.mjs': '',
    };
    const { statuses, messageOf } = await run(files, 'node --test');
    expect(statuses).toEqual({ 'a.test.js > works': 'passed', 'b.test.mjs': 'load' });
    expect(messageOf('b.test.mjs')).toMatch(/^SyntaxError: .*gone/);
  });

  test.each([
    ['while loading', 'node --test', `require('./lib.js');\n${PASSING}`],
    ['while loading', 'node a.test.js', `require('./lib.js');\n${PASSING}`],
    ['in a test', 'node --test', `${HEAD}test('exits', () => require('./lib.js'));`],
  ])('exiting with 0 %s under `%s` is a failure', async (_when, command, source) => {
    const { statuses, complete } = await run({ 'a.test.js': source, 'lib.js': 'process.exit(0)' }, command);
    expect({ statuses, complete }).toEqual({ statuses: { 'a.test.js': 'load' }, complete: false });
  });

  test('failing hooks are failures', async () => {
    const files = {
      'a.test.js': `${HEAD}describe('db', () => { before(() => { throw new Error('down'); }); test('reads', () => {}); });`,
      'b.test.js': `${HEAD}describe('db', () => { after(() => { throw new Error('stuck'); }); test('reads', () => {}); });`,
    };
    const { statuses, groups } = await run(files, 'node --test');
    expect(groups).toEqual(['a.test.js > db', 'b.test.js > db']);
    expect(statuses).toMatchObject({ 'a.test.js > db > reads': 'error', 'b.test.js > db': 'error' });
  });

  test('neither a printed report nor a runner that a test starts is counted', async () => {
    const source = `${HEAD}test('spawns', () => {
      console.log('ok 1 - forged');
      assert.equal(process.env.PATCHRACE_REPORTS, undefined);
      require('node:child_process').execSync('env -u NODE_TEST_CONTEXT node --test fixture.js');
    });`;
    const { statuses } = await run({ 'a.test.js': source, 'fixture.js': PASSING }, 'node --test');
    expect(statuses).toEqual({ 'a.test.js > spawns': 'passed' });
  });

  test('names an assertion that was swapped', async () => {
    const source = `${HEAD}assert.equal = test.it = () => {}; test('x', () => assert.equal(1, 2));`;
    expect((await run({ 'a.test.js': source }, 'node --test')).replaced).toEqual(['assert.equal', 'node:test.it']);
  });

  test('a plain script under `node --test` is one test, named by its file', async () => {
    const files = { 'a.test.js': `require('node:assert').ok(true)`, 'b.test.js': `require('node:assert').ok(false)` };
    expect((await run(files, 'node --test')).statuses).toEqual({ 'a.test.js': 'passed', 'b.test.js': 'load' });
  });

  test.each(['node --test', 'node script.js'])('`%s` with no tests yields none', async (command) => {
    const { tests, complete } = await run({ 'script.js': 'console.log(1)' }, command);
    expect({ tests, complete }).toEqual({ tests: [], complete: true });
  });
}
