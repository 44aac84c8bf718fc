import { expect, test } from '@jest/globals';
import { runIn } from '../../support/run-tests.ts';

const FAILING = `require('./lib.js'); require('node:test')('sum', () => require('node:assert').equal(1, 2));`;
const nodeTest = (title) => `require('node:test')('${title}', () => {});`;

test('an unknown runner leaves the exit code alone to go by', async () => {
  const { runners, tests, complete, result } = await runIn({}, 'echo "ok 1 - printed"; exit 3');
  expect({ runners, tests, complete }).toEqual({ runners: [], tests: [], complete: true });
  expect(result).toMatchObject({ exitCode: 3, output: 'ok 1 - printed' });
});

test('a script that chains runners across workspaces yields one list', async () => {
  const files = {
    'package.json': JSON.stringify({ workspaces: ['packages/*'] }),
    'packages/a/package.json': JSON.stringify({ name: 'a', scripts: { test: 'node --test' } }),
    'packages/a/x.test.js': nodeTest('works'),
    'packages/b/package.json': JSON.stringify({ name: 'b', scripts: { test: 'mocha x.test.js' } }),
    'packages/b/x.test.js': `it('works', () => {});`,
    'test_c.py': 'import unittest\nclass C(unittest.TestCase):\n    def test_works(self): pass',
    'check.sh': 'npm test --workspaces && python3 -m unittest',
  };
  const { statuses, runners } = await runIn(files, 'sh check.sh');
  expect(runners).toEqual(['mocha', 'node:test', 'unittest']);
  expect(Object.keys(statuses)).toEqual([
    'packages/a/x.test.js > works',
    'packages/b/x.test.js > works',
    'test_c.py > C > test_works',
  ]);
});

test('a test that runs twice keeps its worse result', async () => {
  const source = `require('node:test')('x', () => require('node:assert').ok(process.env.OK));`;
  const { statuses } = await runIn({ 'a.test.js': source }, 'OK=1 node --test; node --test; OK=1 node --test');
  expect(statuses).toEqual({ 'a.test.js > x': 'assertion' });
});

test("the project's own NODE_OPTIONS stay in force", async () => {
  const files = { 'flag.js': 'globalThis.flag = 1', 'a.test.js': `require('node:test')('x', () => flag);` };
  const { statuses } = await runIn(files, 'node --test', { env: { NODE_OPTIONS: '--require ./flag.js' } });
  expect(statuses).toEqual({ 'a.test.js > x': 'passed' });
});

// The shell copies the location to where the probe does not remove it, as /proc would give it away.
test.each([
  ['edits', `fs.writeFileSync(log, fs.readFileSync(log, 'utf8').replace('"failed"', '"passed"'))`],
  ['shortens', `fs.writeFileSync(log, fs.readFileSync(log, 'utf8').replace(/.*"failed".*\\n/, ''))`],
  ['removes', 'fs.rmSync(log)'],
  ['renames', `fs.renameSync(log, folder + '/0123456789abcdef.log')`],
  ['links', `fs.rmSync(log); fs.symlinkSync('/dev/zero', log)`],
])('code that %s the report leaves the run incomplete, with no pass', async (_what, action) => {
  const lib = `const fs = require('node:fs'); const folder = process.env.LEAKED;
    const log = folder + '/' + fs.readdirSync(folder).find((name) => name.endsWith('.log'));
    process.on('exit', () => { ${action}; process.exitCode = 0; });`;
  const files = { 'a.test.js': FAILING, 'lib.js': lib };
  const { statuses, complete, result } = await runIn(files, 'LEAKED=$PATCHRACE_REPORTS node a.test.js');
  expect({ complete, exitCode: result.exitCode }).toEqual({ complete: false, exitCode: 0 });
  expect(Object.values(statuses)).not.toContain('passed');
});

test('a failure stands when the code under test resets the exit code', async () => {
  const files = { 'a.test.js': FAILING, 'lib.js': `process.on('exit', () => { process.exitCode = 0; });` };
  expect((await runIn(files, 'node a.test.js')).statuses).toEqual({ 'a.test.js > sum': 'assertion' });
});
