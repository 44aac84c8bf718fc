import { describe, expect, test } from '@jest/globals';
import { isDependencyFile } from '../../src/workspace/detect.ts';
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

  test('corepack stands in for a package manager that is missing', async () => {
    expect(await commands({ ...app({ packageManager: 'yarn@4.1.0' }), 'yarn.lock': '' }, ['corepack'])).toEqual([
      'corepack yarn install --immutable',
      'corepack yarn test',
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
    expect(await commands({ ...PYTEST, ...files }, ['uv', 'poetry'])).toEqual([setup, 'python3 -m pytest']);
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
