import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { PROJECT_ROOT } from '../../../support/scratch.ts';
import { markingProject, NOTHING } from '../../../support/selection.ts';

const TOOLS = [join(PROJECT_ROOT, '__tests__/system/node_modules/.python/bin')];
const MARK = `import os, subprocess, sys, unittest
def mark(name):
    with open(os.environ["MARKS"], "a") as file: print(name, file=file)`;
const [A, B, BROKEN] = ['tests/test_a.py', 'tests/deep/test_b.py', 'tests/test_broken.py'];

function project(a, files, path) {
  const sources = {
    [A]: `${MARK}\n${a}`,
    [B]: `${MARK}\nmark("b loads")\nclass B(unittest.TestCase):\n    def test_b(self): mark("b")`,
    [BROKEN]: 'import missing',
  };
  const packages = { 'tests/__init__.py': '', 'tests/deep/__init__.py': '' };
  return markingProject({ ...sources, ...packages, ...files }, { otherFiles: Object.keys(sources), path });
}

describe('pytest', () => {
  const { select } = project(
    `import pytest
def test_one(): mark("one"); assert 0
def test_one_more(): mark("more")
def test_starts(): subprocess.run([sys.executable, "-m", "pytest", "${B}"], check=True)
class TestPaths:
    @pytest.mark.parametrize("path", [__file__, "other"])
    def test_reads(self, path): mark(os.path.basename(path))`,
    {
      'tox.ini': `[testenv]\nskip_install = true\npassenv = MARKS\nallowlist_externals = /usr/bin/python3
commands =\n  /usr/bin/python3 -m pytest tests/deep\n  /usr/bin/python3 -m pytest ${A}`,
    },
  );
  const WANTED = { [A]: ['test_one', `TestPaths > test_reads[${A}]`], 'tests/test_gone.py': [] };

  // Debian's interpreter has pytest 7, with xdist and pytest-cov.
  test.each([
    'pytest',
    `cd tests && pytest deep/test_b.py::B test_*.py`,
    '/usr/bin/python3 -m pytest --cov=tests --cov-fail-under=100',
    '/usr/bin/python3 -m pytest -n 2 tests',
    `${TOOLS[0]}/tox -e py`,
  ])('`%s` runs the wanted titles alone', async (command) => {
    const { statuses, marks } = await select(command, WANTED);
    expect(statuses).toEqual({ [`${A} > test_one`]: 'assertion', [`${A} > TestPaths > test_reads[${A}]`]: 'passed' });
    expect(marks).toEqual(['one', 'test_a.py']);
  });

  test.each([
    ["keeps to the user's filter", 'pytest -k one', WANTED, ['one']],
    ["keeps to the user's paths", 'pytest tests/deep', { ...WANTED, [B]: [] }, ['b', 'b loads']],
    ['leaves a runner that a test starts alone', 'pytest', { [A]: ['test_starts'] }, ['b', 'b loads']],
  ])('%s', async (_what, command, tests, marks) => {
    expect((await select(command, tests)).marks).toEqual(marks);
  });

  test.each(['pytest', '/usr/bin/python3 -m pytest -n 2'])('`%s` passes with nothing selected', async (command) => {
    expect(await select(command, { 'gone.py': [] })).toEqual(NOTHING);
  });

  test('reports a file that does not load', async () => {
    expect((await select('pytest', { [BROKEN]: ['test_x'] })).statuses).toEqual({ [BROKEN]: 'load' });
  });
});

describe.each([
  'python3 -m unittest',
  'PYTHONPATH=. django-admin test --settings conf',
  'PYTHONPATH=. django-admin test --settings conf --parallel 2',
])('%s', (command) => {
  const { select } = project(
    `class One(unittest.TestCase):
    def test_one(self): mark("one"); self.fail()
    def test_two(self): mark("two")
class Slow(unittest.TestCase):
    @classmethod
    def setUpClass(cls): mark("hook")
    def test_waits(self): pass`,
    { 'conf.py': 'SECRET_KEY = "x"' },
    TOOLS,
  );

  test('runs the wanted titles alone', async () => {
    const { statuses, marks } = await select(command, { [A]: ['One > test_one'], [BROKEN]: ['X > test_x'] });
    expect(statuses).toEqual({ [`${A} > One > test_one`]: 'assertion', [BROKEN]: 'load' });
    expect(marks).toEqual(['one']);
  });

  test('passes with nothing selected', async () => {
    expect(await select(command, { 'gone.py': [] })).toEqual(NOTHING);
  });
});

test('unittest finds a class through the test file that imports it', async () => {
  const files = { 'tests/shared.py': `${MARK}\nclass Shared(unittest.TestCase):\n    def test_x(self): pass` };
  const { select } = project('from tests.shared import Shared', files);
  const { statuses } = await select('python3 -m unittest', { 'tests/shared.py': ['Shared > test_x'] });
  expect(statuses).toMatchObject({ 'tests/shared.py > Shared > test_x': 'passed' });
});

test('unittest imports only the selected ones of the modules that it is given', async () => {
  const { select } = project('class One(unittest.TestCase):\n    def test_one(self): mark("one")');
  expect((await select('python3 -m unittest tests.test_a tests.deep.test_b', { [A]: [] })).marks).toEqual(['one']);
});
