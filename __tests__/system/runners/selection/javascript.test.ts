import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { PROJECT_ROOT } from '../../../support/scratch.ts';
import { markingProject, NOTHING } from '../../../support/selection.ts';

const TOOLS = join(PROJECT_ROOT, '__tests__/system/node_modules');
const NODE_20 = [join(TOOLS, '.bin')];
const MARK = `const mark = (name) => require('node:fs').appendFileSync(process.env.MARKS, name + '\\n');`;
const [A, B, BROKEN] = ['test/a.test.js', 'test/b.test.js', 'test/broken.test.js'];

function project(header, a, b, { files, path } = {}) {
  const sources = {
    [A]: `${header}\n${MARK}\n${a}`,
    [B]: `${header}\n${MARK}\nmark('b loads');\n${b}`,
    [BROKEN]: `${header}\nrequire('./missing');`,
  };
  return markingProject({ ...sources, ...files }, { otherFiles: Object.keys(sources), path });
}

const GROUPED = `
  describe('sum (of two)', () => {
    it('is  a > b', () => { mark('wanted'); });
    it('twice', () => { mark('first'); });
    it('twice', () => { mark('second'); throw new Error('no'); });
    it('other', () => { mark('other'); });
  });
  describe('slow', () => {
    (typeof beforeAll === 'function' ? beforeAll : before)(() => { mark('hook'); });
    it('waits', () => { mark('waits'); });
  });
  it('reads ' + __filename, () => { mark('reads'); });`;
const PLAIN = `it('works', () => { mark('b'); });`;
const WANTED = {
  [A]: ['sum (of two) > is a > b', 'sum (of two) > twice #2', `reads ${A}`],
  'test/gone.test.js': ['x'],
};
const RAN = {
  statuses: {
    [`${A} > sum (of two) > is a > b`]: 'passed',
    [`${A} > sum (of two) > twice`]: 'passed',
    [`${A} > sum (of two) > twice #2`]: 'error',
    [`${A} > reads ${A}`]: 'passed',
  },
  marks: ['first', 'reads', 'second', 'wanted'],
};
const NODE_TEST = `const { before, describe, it } = require('node:test');`;

describe.each([
  { name: 'node:test', header: NODE_TEST, command: 'node --test test/*.js', filter: '--test-name-pattern' },
  {
    name: 'node:test on Node 20',
    header: NODE_TEST,
    command: 'node --test',
    filter: '--test-name-pattern',
    path: NODE_20,
  },
  { name: 'mocha', command: 'mocha --check-leaks test/*.js', filter: '--grep' },
  { name: 'jest', command: 'jest --coverage', filter: '-t' },
  { name: 'vitest', command: 'vitest run --globals --coverage', filter: '-t' },
])('$name', ({ header = '', command, filter, path }) => {
  const { select } = project(header, GROUPED, PLAIN, { path });

  test('runs the wanted titles alone', async () => {
    const { statuses, marks } = await select(command, WANTED);
    expect({ statuses, marks }).toEqual(RAN);
  });

  test('runs a whole file beside a title', async () => {
    expect((await select(command, { [A]: ['slow > waits'], [B]: [] })).marks).toEqual([
      'b',
      'b loads',
      'hook',
      'waits',
    ]);
  });

  test("keeps to the user's filter", async () => {
    const filtered = command.replace(/--test|$/, `$& ${filter}='twice|other'`);
    expect((await select(filtered, WANTED)).marks).toEqual(['first', 'second']);
  });

  test('passes with nothing selected', async () => {
    expect(await select(command, { 'gone.test.js': [] })).toEqual(NOTHING);
  });

  test('reports a file that does not load', async () => {
    expect((await select(command, { [BROKEN]: ['x'] })).statuses).toEqual({ [BROKEN]: 'load' });
  });
});

describe.each([
  ['24', []],
  ['20', NODE_20],
])('node:test on Node %s', (_version, path) => {
  test.each(['node driver.js', `for file in ${A} ${B}; do node $file; done`])('selects in `%s`', async (command) => {
    const files = { 'driver.js': `require('node:test').run({ files: ['${A}', '${B}'] }).resume();` };
    const { statuses, marks } = await project(NODE_TEST, GROUPED, PLAIN, { path, files }).select(command, WANTED);
    expect({ statuses, marks }).toEqual(RAN);
  });

  test('runs all the subtests of a test, and all of a runner that it starts', async () => {
    const source = `it('outer', async (t) => {
      require('node:child_process').execSync('node --test ${B}', { env: { ...process.env, NODE_TEST_CONTEXT: undefined } });
      await t.test('step', () => { throw new Error('no'); });
    });`;
    const { statuses, marks } = await project(NODE_TEST, source, PLAIN, { path }).select('node --test', {
      [A]: ['outer'],
    });
    expect(Object.keys(statuses)).toEqual([`${A} > outer > step`, `${A} > outer`]);
    expect(marks).toEqual(['b', 'b loads']);
  });
});

test.each([
  ['mocha --parallel', ['b', 'b loads', 'first', 'hook', 'other', 'reads', 'second', 'waits', 'wanted']],
  ['jest --no-cache --maxWorkers 2', ['b', 'b loads', 'hook', 'waits']],
])('`%s` selects for its workers', async (command, expected) => {
  const { statuses, marks } = await project('', GROUPED, PLAIN).select(command, { [A]: ['slow > waits'], [B]: [] });
  expect(statuses).not.toHaveProperty([BROKEN]);
  expect(marks).toEqual(expected);
});

test('mocha loads a file that holds only hooks, and runs the whole file of a hook that is wanted', async () => {
  const files = { 'test/setup.js': `${MARK} before(() => mark('setup'));` };
  const { marks } = await project('', GROUPED, PLAIN, { files }).select('mocha', { [B]: ['"before all" hook'] });
  expect(marks).toEqual(['b', 'b loads', 'setup']);
});

test('vitest selects in a named project', async () => {
  const files = {
    'vitest.config.mjs': `export default { test: { projects: [{ test: { name: 'unit', globals: true } }] } };`,
  };
  const { statuses } = await project('', GROUPED, PLAIN, { files }).select('vitest run', {
    [A]: ['unit > slow > waits'],
  });
  expect(statuses).toEqual({ [`${A} > unit > slow > waits`]: 'passed' });
});

describe.each([
  { command: 'ava', header: `const test = require('ava');`, end: 't.pass()', filter: `--match='*more'` },
  { command: 'tap test/*.js', header: `const { test } = require('tap');`, end: 't.end()', filter: '--grep=more' },
  {
    command: 'node node_modules/tap16/bin/run.js',
    header: `const { test } = require('tap16');`,
    end: 't.end()',
    filter: '--grep=more',
  },
  { command: `tape 'test/*.js'`, header: `const test = require('tape');`, end: 't.end()' },
  { command: 'uvu test', header: `const { test } = require('uvu');`, last: 'test.run();' },
])('$command', ({ command, header, end = '', last = '', filter }) => {
  const file = (...names) =>
    `${names.map((name) => `test('${name}', (t) => { mark('${name}'); ${end} });`).join('\n')}${last}`;
  const { directory, select } = project(header, file('one (a  > b)', 'one more', 'two'), file('b'), { path: NODE_20 });
  symlinkSync(TOOLS, join(directory, 'node_modules'));
  const tests = { [A]: ['one (a > b)', 'one more'], 'test/gone.test.js': [] };

  test('runs the wanted titles alone', async () => {
    expect(await select(command, tests)).toEqual({
      statuses: { [`${A} > one (a > b)`]: 'passed', [`${A} > one more`]: 'passed' },
      marks: ['one (a  > b)', 'one more'],
      exitCode: 0,
    });
  });

  if (filter !== undefined) {
    test("keeps to the user's filter", async () => {
      expect((await select(`${command} ${filter}`, tests)).marks).toEqual(['one more']);
    });
  }

  test('passes with nothing selected', async () => {
    expect(await select(command, { 'gone.test.js': [] })).toEqual(NOTHING);
  });
});

describe('bun', () => {
  const { select } = project(`const { beforeAll, describe, it } = require('bun:test');`, GROUPED, PLAIN, {
    path: NODE_20,
  });

  test('runs the wanted titles alone', async () => {
    expect(await select('bun test', WANTED)).toMatchObject(RAN);
  });

  test("keeps to the user's filter", async () => {
    expect((await select('bun test -t twice', WANTED)).marks).toEqual(['first', 'second']);
  });

  test.each([
    ['bun test', { 'gone.test.js': [] }],
    [`bun test ${B}`, WANTED],
    ['bun test', { [A]: ['gone'] }],
  ])('`%s` passes with nothing to run of %j', async (command, tests) => {
    expect(await select(command, tests)).toEqual(NOTHING);
  });
});
