import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { bunProbe } from '../../../src/judge/runners/bun.ts';
import { createTree, runIn } from '../../support/run-tests.ts';
import { PROJECT_ROOT } from '../../support/scratch.ts';

const TOOLS = join(PROJECT_ROOT, '__tests__/system/node_modules');

function run(files, command, directory = createTree(files)) {
  symlinkSync(TOOLS, join(directory, 'node_modules'));
  return runIn({}, command, { directory, path: [join(TOOLS, '.bin')] });
}

describe.each(['tape', 'tape4'])('%s', (name) => {
  const tape = `node node_modules/${name}/bin/tape`;
  const file = (body) => `const test = require('${name}');\n${body}`;
  const FILES = {
    'test/a.js': file(`
      test('passes', (t) => { t.equal(1, 1); t.end(); });
      test('throws', () => { missing(); });
      test('outer', (t) => { t.test('inner', (t) => { t.equal(1, 2, 'is two'); t.end(); }); });
      test('skipped', { skip: true }, () => {});`),
    'test/b.js': file(`test('short of its plan', (t) => { t.plan(2); t.pass(); t.end(); });`),
  };

  test.each([`${tape} test/*.js`, `${tape} test/*.js | tap-spec`, 'for f in test/*.js; do node $f || exit 1; done'])(
    'is read test by test in %s',
    async (command) => {
      const { statuses, complete, messageOf, runners } = await run(FILES, command);
      expect(statuses).toEqual({
        'test/a.js > passes': 'passed',
        'test/a.js > throws': 'error',
        'test/a.js > outer': 'passed',
        'test/a.js > outer > inner': 'assertion',
        'test/a.js > skipped': 'skipped',
        'test/b.js > short of its plan': 'assertion',
      });
      expect(messageOf('test/a.js > outer > inner')).toBe('is two: expected 2, got 1');
      expect({ complete, runners }).toEqual({ complete: true, runners: ['tape'] });
    },
  );

  test.each([
    [`test('x', () => process.exit(0)); test('y', (t) => t.end());`, { 'a.js > x': 'error' }],
    [`test('x', () => { setTimeout(() => missing()); });`, { 'a.js > x': 'error' }],
    [`require('./missing');`, { 'a.js': 'load' }],
    ['process.exit(0);', { 'a.js': 'load' }],
  ])('is incomplete after %s', async (body, statuses) => {
    expect(await run({ 'a.js': file(body) }, `${tape} a.js`)).toMatchObject({ statuses, complete: false });
  });

  test('notes a swapped assertion', async () => {
    const body = `test.Test.prototype.equal = () => {}; test('x', (t) => { t.equal(1, 2); t.end(); });`;
    expect((await run({ 'a.js': file(body) }, `${tape} a.js`)).replaced).toEqual(['Test.equal']);
  });
});

test('a tape file is read test by test under node --test', async () => {
  const { statuses } = await run({ 'a.js': `require('tape')('x', async (t) => t.fail());` }, 'node --test a.js');
  expect(statuses).toEqual({ 'a.js > x': 'assertion' });
});

describe.each([
  ['tap', 'tap --disable-coverage --allow-empty-coverage'],
  ['tap16', 'node node_modules/tap16/bin/run.js --no-check-coverage'],
])('%s', (name, tap) => {
  const file = (body) => `const t = require('${name}');\n${body}`;

  test('is read test by test', async () => {
    const files = {
      'test/a.js': file(`
        t.test('passes', async (t) => t.equal(1, 1));
        t.test('throws', async () => missing());
        t.test('skipped', { skip: true }, () => {});
        t.test('outer', async (t) => { t.test('inner', async (t) => t.equal(1, 2)); });`),
      'test/bare.js': file('t.equal(1, 2);'),
      'test/broken.js': file(`require('./missing');`),
      'test/plain.js': '',
      'test/late.js': `process.on('exit', () => process.exit(1));`,
      'test/tape.js': `require('tape')('taped', (t) => t.end());`,
    };
    const { statuses, complete, stages } = await run(files, `${tap} test/*.js`);
    expect(statuses).toEqual({
      'test/a.js > passes': 'passed',
      'test/a.js > throws': 'error',
      'test/a.js > outer': 'passed',
      'test/a.js > outer > inner': 'assertion',
      'test/a.js > skipped': 'skipped',
      'test/bare.js': 'assertion',
      'test/late.js': 'load',
      'test/broken.js': 'load',
      'test/plain.js': 'passed',
      'test/tape.js > taped': 'passed',
    });
    expect({ complete, stages }).toMatchObject({ complete: true, stages: [{ ending: 'tests-failed' }] });
  });

  test.each([
    [`t.test('x', async (t) => t.pass());`, true],
    [`t.plan(1); t.pass();`, true],
    [`t.pass(); process.exit(0);`, false],
    [`t.test('x', async () => process.exit(0));`, false],
  ])('a file that is run alone: %s', async (body, isWhole) => {
    const { complete, tests } = await run({ 'a.js': file(body) }, 'node a.js');
    expect([complete, tests.length > 0, tests.every(({ status }) => status === 'passed')]).toEqual([
      isWhole,
      true,
      isWhole,
    ]);
  });
});

describe('uvu', () => {
  const BODY = `
    test('passes', () => {}); test('fails', () => assert.is(1, 2)); test('throws', async () => missing()); test.run();
    const group = suite('group'); group.before(() => missing()); group('hidden', () => {}); group.run();`;
  const COMMON = `const { test, suite } = require('uvu'); const assert = require('uvu/assert');`;

  test.each([
    ['test/a.js', COMMON, 'uvu test'],
    ['test/a.js', COMMON, 'node test/a.js'],
    ['test/a.mjs', `import { test, suite } from 'uvu'; import * as assert from 'uvu/assert';`, 'uvu test'],
  ])('is read test by test: %s %#', async (path, imports, command) => {
    const { statuses, complete, groups } = await run({ [path]: imports + BODY }, command);
    expect(statuses).toEqual({
      [`${path} > passes`]: 'passed',
      [`${path} > fails`]: 'assertion',
      [`${path} > throws`]: 'error',
      [`${path} > group > "before" hook`]: 'error',
    });
    expect({ complete, groups }).toEqual({ complete: true, groups: [`${path} > group > "before" hook`] });
  });

  test.each([`require('./missing');`, 'process.exit(0);', `test('x', () => process.exit(0)); test.run();`])(
    'is incomplete after %s',
    async (body) => {
      const result = await run({ 'test/a.js': COMMON + body }, 'uvu test');
      expect(result).toMatchObject({ statuses: { 'test/a.js': 'load' }, complete: false });
    },
  );
});

describe('ava', () => {
  const file = (body) => `import test from 'ava';\n${body}`;

  test.each(['ava', 'ava --no-worker-threads --tap'])('is read test by test in %s', async (command) => {
    const files = {
      'test/a.mjs': file(`
        test('passes', (t) => t.pass()); test('fails', (t) => t.is(1, 2)); test('throws', () => missing());
        test.todo('later'); test.failing('known', (t) => t.fail());`),
      'test/broken.mjs': file(`import './missing.mjs';`),
      'test/hook.mjs': file(`test.before(() => missing()); test('hidden', (t) => t.pass());`),
    };
    const { statuses, complete, groups } = await run(files, command);
    expect(statuses).toEqual({
      'test/a.mjs > passes': 'passed',
      'test/a.mjs > fails': 'assertion',
      'test/a.mjs > throws': 'error',
      'test/a.mjs > later': 'skipped',
      'test/a.mjs > known': 'skipped',
      'test/broken.mjs': 'load',
      'test/hook.mjs > before hook': 'error',
    });
    expect({ complete, groups }).toEqual({ complete: true, groups: ['test/hook.mjs > before hook'] });
  });

  test.each([
    [`test('x', () => process.exit(0));`, 'ava'],
    [`test.serial('x', (t) => t.fail()); test.serial('y', (t) => t.pass());`, 'ava --fail-fast'],
  ])('is incomplete after %s', async (body, command) => {
    expect((await run({ 'test/a.mjs': file(body) }, command)).complete).toBe(false);
  });
});

describe('Bun', () => {
  const file = (body) => `import { beforeAll, describe, expect, test } from 'bun:test';\n${body}`;
  const FILES = {
    'package.json': JSON.stringify({ scripts: { test: 'bun test && false' } }),
    'a.test.ts': file(`
      describe('outer', () => describe('inner', () => { test('passes', () => {}); test('fails', () => expect(1).toBe(2)); }));
      describe('group', () => { beforeAll(() => missing()); test('hidden', () => {}); });
      test('throws', () => missing()); test.todo('later');
      test('starts a runner', () => { Bun.spawnSync(['bun', 'test', './inner.ts']); });
      let tries = 0; test('retried', () => expect(++tries).toBe(2), { retry: 1 });`),
    'inner.ts': file(`test('not counted', () => missing());`),
    'broken.test.ts': `import './missing';`,
  };

  test.each([
    ['bun test', ['tests-failed']],
    ['bun run test', ['tests-failed', 'failed']],
    ['npm test', ['tests-failed', 'failed']],
  ])('is read test by test in %s', async (command, endings) => {
    const { statuses, complete, groups, stages } = await run(FILES, command);
    expect(statuses).toEqual({
      'a.test.ts > outer > inner > passes': 'passed',
      'a.test.ts > outer > inner > fails': 'assertion',
      'a.test.ts > group > (unnamed)': 'error',
      'a.test.ts > throws': 'error',
      'a.test.ts > later': 'skipped',
      'a.test.ts > starts a runner': 'passed',
      'a.test.ts > retried': 'passed',
      'broken.test.ts': 'load',
    });
    expect({ complete, groups }).toEqual({ complete: true, groups: ['a.test.ts > group > (unnamed)'] });
    expect(stages.map(({ ending }) => ending)).toEqual(endings);
  });

  test("names a member's files from the top, and keeps the project's own report", async () => {
    const directory = createTree({
      'package.json': '{"workspaces": ["p"]}',
      'p/package.json': '{"name": "p", "scripts": {"test": "bun test --reporter junit --reporter-outfile own.xml"}}',
      'p/a.test.ts': file(`test('x', () => {});`),
    });
    const result = await run({}, "bun run --filter '*' test", directory);
    expect(result).toMatchObject({ statuses: { 'p/a.test.ts > x': 'passed' }, complete: true });
    expect(readFileSync(join(directory, 'p/own.xml'), 'utf8')).toMatch(/<\/testsuites>\s*$/);
  });

  test.each([
    [`test('x', () => process.exit(0));`, 'bun test'],
    [`test('x', () => missing()); test('y', () => {});`, 'bun test --bail'],
  ])('is incomplete after %s', async (body, command) => {
    expect((await run({ 'a.test.ts': file(body) }, command)).complete).toBe(false);
  });

  test('a report that is cut short anywhere is incomplete', async () => {
    const xml = '<testsuites><testsuite name="a" file="a"><testcase name="x"/></testsuite></testsuites>';
    const parse = async (text) => (await bunProbe.reports.parse(`${text}\nall /tree`, '/tree')).complete;
    expect(await parse(xml)).toBe(true);
    const isIncomplete = async (length) => !(await parse(xml.slice(0, length)));
    await fc.assert(fc.asyncProperty(fc.nat(xml.length - 1), isIncomplete), { seed: 1 });
  });
});
