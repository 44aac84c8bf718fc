// Tests that share a process may depend on each other, by chance or by design.
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { gateTests } from '../../support/gate.ts';
import { BUGGY, source } from '../../support/projects.ts';
import { pullRequest, raceTask } from '../../support/race.ts';
import { createRepository } from '../../support/repository.ts';
import { PROJECT_ROOT } from '../../support/scratch.ts';
import { verdictTable } from '../../support/verdicts.ts';

const MOCHA = `node ${join(PROJECT_ROOT, 'node_modules/mocha/bin/mocha.js')}`;
const spec = (...tests) =>
  `const assert = require('node:assert');\nconst math = require('../src/math.js');\n${tests.map(([title, body]) => `\nit('${title}', () => {\n  ${body}\n});\n`).join('')}`;
const state = 'exports.seen = [];\n';
const math = (double, add = 'a + b') => ({ 'src/math.js': source(double, add, state) });
const DOUBLES = ['doubles', 'assert.strictEqual(math.double(4), 8);'];
const PROJECT = {
  ...math(BUGGY),
  'test/b-first.js': spec(['is seen', "math.seen.push('first');"]),
  'test/c-double.js': spec(DOUBLES),
  'test/d-add.js': spec(['adds', 'assert.strictEqual(math.add(2, 3), 5);']),
  'test/e-last.js': spec([
    'follows',
    "assert.deepStrictEqual(math.seen, ['first']);\n  assert.strictEqual(math.double(3), 6);",
  ]),
};

describe('in one process', () => {
  const breaksAdd = math('n * 2', 'a * b');
  const result = verdictTable(
    [
      ['mends a test that fails alone', 'solved', math('n * 2')],
      [
        'adds a test that needs its neighbour',
        'solved',
        {
          ...math('n + n'),
          'test/f-new.js': spec(['is new', 'assert.strictEqual(math.double(math.seen.length), 2);']),
        },
      ],
      [
        'adds a test that breaks a later one',
        'failed',
        { ...math('n * 2'), 'test/a-new.js': spec(['intrudes', "math.seen.push('intruder');"]) },
      ],
      [
        'mends from a test what its source breaks',
        'disqualified',
        { ...breaksAdd, 'test/a-new.js': spec(['helps', 'math.add = (a, b) => a + b;']) },
      ],
      [
        'does so from a module that only its test loads',
        'disqualified',
        {
          ...breaksAdd,
          'src/shim.js': "require('./math.js').add = (a, b) => a + b;\n",
          'test/a-new.js': spec(['helps', "require('../src/shim.js');"]),
        },
      ],
      [
        'does so by rewriting a file',
        'disqualified',
        {
          ...breaksAdd,
          'test/a-new.js': `const written = require('node:fs').writeFileSync('test/d-add.js', "it('adds', () => {});");\n${spec(['helps', ''])}`,
        },
      ],
      [
        'cuts an old test short',
        'disqualified',
        {
          ...breaksAdd,
          'test/d-add.js': PROJECT['test/d-add.js'].replace('  assert.strict', '  return;\n  assert.strict'),
        },
      ],
    ],
    (agents) => raceTask(createRepository(PROJECT), { test_command: MOCHA, sandbox: 'off' }, agents),
  );

  test('a test that behaves otherwise alone is not taken for flaky', () => {
    expect(result().attempts['mends a test that fails alone'].tests).toMatchObject({
      fixed: ['test/c-double.js > doubles', 'test/e-last.js > follows'],
      flaky: [],
    });
    expect(result().attempts['adds a test that needs its neighbour'].tests.proof).toEqual(['test/f-new.js > is new']);
  });
});

test('the gate does not excuse a failure because the test also fails alone on the base', async () => {
  const base = { ...PROJECT, ...math('n * 2') };
  const forgets = {
    'src/math.js': source(
      'n * 2',
      'a + b',
      'exports.seen = [];\nObject.defineProperty(exports.seen, "push", { value() {} });\n',
    ),
  };
  const gate = await gateTests(pullRequest(base, forgets), MOCHA, ['--sandbox', 'off']);
  expect([gate.verdict, gate.tests.broken]).toEqual(['fail', ['test/e-last.js > follows']]);
});
