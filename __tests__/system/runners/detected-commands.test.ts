import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { detectIn } from '../../support/detect.ts';
import { gitIn } from '../../support/repository.ts';
import { runIn } from '../../support/run-tests.ts';
import { cleanEnv, PROJECT_ROOT } from '../../support/scratch.ts';

const TOOLS = join(PROJECT_ROOT, '__tests__/system/node_modules/.bin');
const GO_TEST = 'package p\nimport "testing"\nfunc TestX(t *testing.T) {}\n';

const javascript = (files) => ({
  '.gitignore': 'node_modules',
  'package.json': JSON.stringify({
    scripts: { test: 'NODE_OPTIONS=--no-warnings node --test a.test.js' },
    dependencies: { dep: 'file:dep' },
    ...files,
  }),
  'dep/package.json': '{"name": "dep", "version": "1.0.0"}',
  'dep/index.js': '',
  'a.test.js': `require('node:test')('x', () => require('dep'));`,
});

test.each([
  ['npm', javascript(), ['a.test.js > x']],
  ['pnpm', { ...javascript(), 'pnpm-workspace.yaml': '' }, ['a.test.js > x']],
  ['yarn', javascript({ packageManager: 'yarn@1.22.22' }), ['a.test.js > x']],
  ['bun', { ...javascript(), 'bunfig.toml': '' }, ['a.test.js > x']],
  [
    'go',
    {
      'go.work': 'go 1.19\nuse ./a\nuse ./b\n',
      'a/go.mod': 'module example.test/a\n',
      'a/a_test.go': GO_TEST,
      'b/go.mod': 'module example.test/b\n',
      'b/p/b_test.go': GO_TEST,
    },
    ['a > TestX', 'b/p > TestX'],
  ],
  [
    'python',
    {
      '.gitignore': '__pycache__',
      'pyproject.toml': '[project]\nname = "app"\n[dependency-groups]\ntests = ["pytest>=7"]',
      'tests/test_a.py': 'def test_x(): pass\n',
    },
    ['tests/test_a.py > test_x'],
  ],
])('the commands detected for %s run the tests and leave no file behind', async (expectedKind, files, names) => {
  const {
    kind,
    setup = 'true',
    test: command,
    directory,
  } = await detectIn(files, { PATH: `${TOOLS}:${cleanEnv().PATH}` });
  expect(kind).toBe(expectedKind);
  const { statuses } = await runIn({}, `${setup} && ${command}`, { directory, path: [TOOLS] });
  expect(statuses).toEqual(Object.fromEntries(names.map((name) => [name, 'passed'])));
  expect(gitIn(directory, 'status', '--porcelain')).toBe('');
});
