import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { isDependencyFile } from '../../src/workspace/detect.ts';
import { expandNames } from '../../src/workspace/detect/python-tox.ts';
import { detectIn, folderWith } from '../support/detect.ts';

const manifest = (fields) => ({ 'package.json': JSON.stringify(fields) });
const app = (fields) => manifest({ scripts: { test: 'mocha' }, devDependencies: { mocha: '*' }, ...fields });
const UNITTEST = 'import unittest\nclass T(unittest.TestCase):\n    def test_x(self): pass\n';
const PYTEST = { 'tests/test_a.py': 'def test_x(): pass\n' };
const PIP = 'python3 -m venv .venv && .venv/bin/python -m pip install';

async function commands(files, programs) {
  const { setup, test } = await detectIn(files, programs && { PATH: folderWith(...programs) });
  return [setup, test];
}

describe('JavaScript', () => {
  test.each([
    ['a lock file', { ...app(), 'package-lock.json': '{}' }, 'npm ci --no-audit --no-fund', 'npm test'],
    ['no lock file', app(), 'npm install --no-package-lock --no-audit --no-fund', 'npm test'],
    ['nothing to install', app({ devDependencies: {} }), undefined, 'npm test'],
    ['pnpm', { ...app(), 'pnpm-lock.yaml': '' }, 'pnpm install --frozen-lockfile', 'pnpm test'],
    ['yarn 1', { ...app(), 'yarn.lock': '' }, 'yarn install --frozen-lockfile', 'yarn test'],
    ['a later yarn', { ...app(), 'yarn.lock': '__metadata:\n' }, 'yarn install --immutable', 'yarn test'],
    [
      'a packageManager that overrules a stray lock file',
      { ...app({ packageManager: 'pnpm@10.0.0' }), 'package-lock.json': '{}' },
      'pnpm install --no-lockfile',
      'pnpm test',
    ],
    [
      "npm's placeholder",
      manifest({ scripts: { test: 'echo "Error: no test specified" && exit 1' } }),
      undefined,
      undefined,
    ],
    ['test files and no script', { ...manifest({}), 'src/a.test.js': '' }, undefined, 'node --test'],
    [
      'tests in workspaces only',
      { ...manifest({ workspaces: ['p/*'] }), 'p/a/package.json': '{"scripts": {"test": "jest"}}' },
      'npm install --no-package-lock --no-audit --no-fund',
      'npm test --workspaces --if-present',
    ],
    ['a manifest that does not parse', { 'package.json': '{' }, undefined, undefined],
  ])('%s', async (_name, files, setup, testCommand) => {
    expect(await commands(files, ['pnpm', 'yarn'])).toEqual([setup, testCommand]);
  });

  test.each([
    [{ ...app(), 'bun.lock': '' }, 'bun run test'],
    [{ ...manifest({}), 'a.test.ts': `import { test } from 'bun:test';` }, 'bun test'],
    [app({ packageManager: 'yarn@4.1.0' }), 'yarn test'],
    [manifest({ devDependencies: { ava: '*' } }), 'ava'],
    [{ ...manifest({ devDependencies: { tape: '*' } }), 'test/a.js': '', 'test/b.js': '' }, "tape 'test/*.js'"],
    [manifest({ scripts: { 'test:e2e': 'x', 'test:unit': 'y' } }), 'npm run test:unit'],
  ])('finds the tests of %j, whatever is installed', async (files, testCommand) => {
    expect((await commands(files, []))[1]).toBe(testCommand);
  });

  const library = (test, scripts) => ({
    ...manifest({ name: 'lib', main: './dist/index.js', scripts: { build: 'tsc', test: 'mocha', ...scripts } }),
    'src/index.ts': '',
    'test/a.js': test,
  });
  const BUILT = 'npm run build && npm test';

  test.each([
    [library(`require('../dist/a');`), [BUILT, 'npm test']],
    [library(`require('..');`), [BUILT, 'npm test']],
    [library(`import lib from 'lib';`), [BUILT, 'npm test']],
    [library('', { prepare: 'npm run build' }), [BUILT, 'npm test']],
    [library(`import '../src/index.ts';`), ['npm test', BUILT]],
    [library(`require('..');`, { pretest: 'npm run build' }), ['npm test']],
  ])('builds first where tests import built output: %#', async (files, expected) => {
    const { test: first, fallbacks } = await detectIn(files);
    expect([first, ...fallbacks.map((other) => other.test)]).toEqual(expected);
  });

  test('a workspace holds its members, and builds one that another needs', async () => {
    const files = {
      ...manifest({}),
      'pnpm-workspace.yaml': 'packages: [p/*]',
      'p/a/package.json': '{"name": "a", "exports": {".": "./dist/a.js"}, "scripts": {"build": "tsc"}}',
      'p/b/package.json': '{"dependencies": {"a": "workspace:*"}, "scripts": {"test": "vitest"}}',
    };
    expect(await detectIn(files)).toMatchObject({
      test: 'pnpm --recursive --no-bail run build && pnpm --recursive --no-bail test',
      holdsMembers: true,
    });
  });

  test('a locked install falls back to looser ones', async () => {
    expect((await detectIn({ ...app(), 'package-lock.json': '{}' })).fallbacks.map(({ setup }) => setup)).toEqual([
      'npm install --no-save --no-audit --no-fund',
      'npm install --no-package-lock --no-audit --no-fund --legacy-peer-deps --ignore-scripts',
    ]);
  });
});

describe('Python', () => {
  test.each([
    [{ 'test_a.py': UNITTEST }, 'python3 -m unittest discover'],
    [{ 'tests/test_a.py': UNITTEST }, 'python3 -m unittest discover -s tests'],
    [{ 'tests/a_test.py': UNITTEST, 'tests/__init__.py': '' }, "python3 -m unittest discover -p '*_test.py'"],
    [
      { 'test_a.py': UNITTEST, 'requirements.txt': 'gone ; python_version < "3"\nruff==0.0.1' },
      'python3 -m unittest discover',
    ],
  ])('the standard library needs no setup: %#', async (files, testCommand) => {
    expect(await commands(files)).toEqual([undefined, testCommand]);
  });

  test.each([
    [{}, `${PIP} pytest`],
    [
      { 'requirements.txt': 'a', 'requirements-dev.txt': 'pytest' },
      `${PIP} -r requirements.txt -r requirements-dev.txt`,
    ],
    [{ 'pyproject.toml': '[project.optional-dependencies]\ndev = ["x"]\ntest = ["pytest"]' }, `${PIP} -e '.[test]'`],
    [
      { 'pyproject.toml': '[project]\n[dependency-groups]\nb = ["x>1"]\ntests = ["pytest", {include-group = "b"}]' },
      `${PIP} -e . pytest 'x>1'`,
    ],
    [{ 'setup.py': `setup(extras_require={"testing": ["pytest", "x[y]"]})` }, `${PIP} -e '.[testing]'`],
    [
      { 'pyproject.toml': '[dependency-groups]\ndev = ["pytest"]', 'uv.lock': '' },
      'uv sync --frozen --all-packages --group dev',
    ],
    [
      { 'pyproject.toml': '[tool.poetry.group.dev.dependencies]\npytest = "^8"', 'poetry.lock': '' },
      'POETRY_VIRTUALENVS_IN_PROJECT=true poetry install --no-interaction',
    ],
  ])('what is missing goes into a .venv: %#', async (files, setup) => {
    expect(await commands({ ...PYTEST, ...files }, [])).toEqual([setup, 'python3 -m pytest']);
  });

  const MANAGE = 'import django';
  const SETTINGS = 'INSTALLED_APPS = []';

  test.each([
    [{ 'manage.py': MANAGE }, 'python3 manage.py test --noinput'],
    [
      { 'manage.py': MANAGE, 'conf/settings/test.py': 'from .base import *' },
      'python3 manage.py test --noinput --settings conf.settings.test',
    ],
    [{ 'setup.py': '', 'tests/manage.py': MANAGE }, 'cd tests && python3 manage.py test --noinput'],
    [{ 'setup.py': '', 'runtests.py': MANAGE }, 'python3 runtests.py'],
    [{ 'setup.py': '', 'tests/settings.py': SETTINGS }, 'python3 -m django test --noinput --settings tests.settings'],
    [{ 'manage.py': MANAGE, 'requirements.txt': 'pytest-django' }, 'python3 -m pytest'],
  ])('runs the Django project %j', async (files, testCommand) => {
    expect((await commands(files, []))[1]).toBe(testCommand);
  });

  test("tox's newest released environment gives the versions, and is the last resort", async () => {
    const tox = `[tox]\nenvlist = py{39,312}-a{1,2,main}, docs\n[testenv]\ndeps =\n  pytest\n  a1: a<2\n  a2,a3: a<3\n  !a2: b`;
    const { setup, fallbacks } = await detectIn({ ...PYTEST, 'tox.ini': tox }, { PATH: folderWith() });
    expect(setup).toBe(`${PIP} pytest 'a<3'`);
    expect(fallbacks.at(-1)).toEqual({ setup: 'tox -e py-a2 --notest', test: 'tox -e py-a2 --skip-pkg-install' });
  });

  test("tox's braces name every combination", () => {
    const choices = fc.array(fc.stringMatching(/^[a-z\d]{1,4}$/), { minLength: 1, maxLength: 4 });
    const property = fc.property(choices, choices, (left, right) => {
      const names = left.flatMap((one) => right.map((other) => `py${one}-${other}`));
      expect(expandNames(`py{${left.join(', ')}}-{${right.join()}}, docs`)).toEqual([...names, 'docs']);
    });
    fc.assert(property, { seed: 1 });
  });

  test('a uv workspace holds its members, which pip installs if uv cannot', async () => {
    const files = {
      'pyproject.toml': '[tool.uv.workspace]\nmembers = ["p/*"]\nexclude = ["p/b"]',
      'p/a/pyproject.toml': '',
      'p/b/pyproject.toml': '',
      'test_a.py': UNITTEST,
    };
    const { setup, holdsMembers, fallbacks } = await detectIn(files);
    expect([setup, holdsMembers, fallbacks[0].setup]).toEqual(['uv sync --all-packages', true, `${PIP} -e ./p/a`]);
  });

  test.each([
    [{ 'pyproject.toml': '[project]' }, [undefined, `${PIP} -e .`]],
    [{ 'pyproject.toml': '[project]\n[project.scripts]' }, [`${PIP} -e .`, undefined]],
    [{ 'setup.py': '', 'a/__init__.py': 'from importlib.metadata import version' }, [`${PIP} -e .`, undefined]],
  ])('installs first what works only once installed: %j', async (files, setups) => {
    const { setup, fallbacks } = await detectIn({ ...files, 'test_a.py': UNITTEST });
    expect([setup, fallbacks[0].setup]).toEqual(setups);
  });

  test('a requirement that the interpreter lacks calls for setup', async () => {
    const files = { 'test_a.py': UNITTEST, 'requirements.txt': '-r more.txt', 'more.txt': 'not-installed-anywhere' };
    expect((await commands(files))[0]).toBe(`${PIP} -r requirements.txt`);
  });

  test.each([
    [{ 'pyproject.toml': '', 'src/app/__init__.py': '' }, ['src']],
    [{ 'pyproject.toml': '', 'src/__init__.py': '' }, ['.']],
    [{ 'pyproject.toml': '[tool.setuptools]\npackage-dir = {"" = "lib/"}', 'lib/a.py': '' }, ['lib']],
    [{ 'setup.cfg': '[options]\npackage_dir =\n    = lib\n', 'lib/a.py': '' }, ['lib']],
    [{ 'pyproject.toml': '[tool.pdm.build]\npackage-dir = "../out"', 'a.py': '' }, []],
    [{ 'p/a/pyproject.toml': '', 'p/a/src/a.py': '', 'p/b/setup.py': '', 'p/b/b/x.py': '' }, ['p/a/src', 'p/b']],
    [{ 'src/index.js': '' }, []],
  ])('finds the import roots of %j', async (files, roots) => {
    expect((await detectIn(files)).pythonRoots).toEqual(roots);
  });
});

test.each([
  [{ 'go.mod': 'module a' }, undefined, 'go test ./...'],
  [{ 'go.mod': 'module a\nrequire b v1.0.0' }, 'go mod download', 'go test ./...'],
  [{ 'Cargo.toml': '[package]', 'Cargo.lock': '' }, undefined, 'cargo test'],
  [{ 'Cargo.toml': '[workspace]', 'Cargo.lock': 'source = "x"' }, 'cargo fetch', 'cargo test --workspace'],
  [{ ...manifest({ devDependencies: { prettier: '*' } }), 'go.mod': 'module a' }, undefined, 'go test ./...'],
  [{ 'README.md': '' }, undefined, undefined],
])('detects %j', async (files, setup, testCommand) => {
  expect(await commands(files)).toEqual([setup, testCommand]);
});

test('manifests and lock files are dependency files, at any depth', () => {
  const files = ['package.json', 'p/a/yarn.lock', 'requirements/test.txt', 'uv.lock', 'go.sum', 'a/Cargo.toml'];
  expect([...files, 'my-package.json', 'src/setup.js', 'README.txt'].filter(isDependencyFile)).toEqual(files);
});
