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
    (globalThis.beforeAll ?? before)(() => { mark('hook'); });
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
])('$name', ({ header = '', command, filter, path, files }) => {
  const { select } = project(header, GROUPED, PLAIN, { path, files });
  const outcome = async (...args) => {
    const { statuses, marks } = await select(...args);
    return { statuses, marks };
  };

  test('runs the wanted titles alone', async () => {
    expect(await outcome(command, WANTED)).toEqual(RAN);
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
