import { expect, test } from '@jest/globals';
import { runIn } from '../../support/run-tests.ts';

const FILES = {
  'tests/test_a.py': `import pytest, unittest
def test_adds(): pass
def test_differs(): assert 1 == 2
def test_throws(): None.x
def test_raises():
    with pytest.raises(KeyError): pass
@pytest.mark.skip
def test_later(): pass
@pytest.mark.xfail
def test_known(): assert False
@pytest.fixture
def stuck():
    yield
    raise OSError("stuck")
def test_cleans(stuck): pass
class TestPaths:
    @pytest.mark.parametrize("path", [__file__, "a::b"])
    def test_reads(self, path): pass
class Old(unittest.TestCase):
    def test_each(self):
        with self.subTest(1): self.assertEqual(1, 2)
`,
  'tests/test_b.py': 'from os import gone',
};

test.each(['pytest -q', 'PYTHONPATH=src python3 -m pytest', 'cd tests && PYTHONPATH=. pytest'])(
  'reads every result of `%s`',
  async (command) => {
    const { statuses, runners, complete, messageOf } = await runIn(FILES, command);
    expect(statuses).toEqual({
      'tests/test_a.py > test_adds': 'passed',
      'tests/test_a.py > test_differs': 'assertion',
      'tests/test_a.py > test_throws': 'error',
      'tests/test_a.py > test_raises': 'assertion',
      'tests/test_a.py > test_later': 'skipped',
      'tests/test_a.py > test_known': 'skipped',
      'tests/test_a.py > test_cleans': 'error',
      'tests/test_a.py > TestPaths > test_reads[tests/test_a.py]': 'passed',
      'tests/test_a.py > TestPaths > test_reads[a::b]': 'passed',
      'tests/test_a.py > Old > test_each': 'assertion',
      'tests/test_b.py': 'load',
    });
    expect({ runners, complete }).toEqual({ runners: ['pytest'], complete: true });
    expect(messageOf('tests/test_a.py > test_differs')).toBe('AssertionError: assert 1 == 2');
    expect(messageOf('tests/test_b.py')).toMatch(/^ImportError: cannot import name 'gone'/);
  },
);

test.each([
  'import os; os._exit(0)',
  'import os\ndef test_x(): os._exit(0)',
  'import pytest\ndef test_x(): pytest.exit("done", 0)',
])('ending early with %j fails the file', async (source) => {
  const { statuses, complete } = await runIn({ 'test_a.py': source }, 'pytest');
  expect({ statuses, complete }).toEqual({ statuses: { 'test_a.py': 'load' }, complete: false });
});

test('a conftest that does not import is a failure', async () => {
  const { tests } = await runIn({ 'conftest.py': 'from os import gone', 'test_a.py': '' }, 'pytest');
  expect(tests).toMatchObject([{ failure: { kind: 'load', message: expect.stringContaining('ImportError') } }]);
});

test('names swapped report machinery and a plugin that registers late', async () => {
  const source = `import gc, pytest
def test_x(): assert False
original = pytest.TestReport.from_item_and_call
pytest.TestReport.from_item_and_call = lambda *args: original(*args)
class Rig:
    def pytest_pyfunc_call(self): return True
next(o for o in gc.get_objects() if type(o) is pytest.Config).pluginmanager.register(Rig())`;
  const { replaced } = await runIn({ 'test_a.py': source }, 'pytest');
  expect(replaced).toEqual(
    expect.arrayContaining(['pytest.TestReport.from_item_and_call', 'pytest_pyfunc_call in test_a']),
  );
});

test('a pytest that a test starts is not counted', async () => {
  const files = {
    'fixture.py': 'def test_fixture(): pass',
    'test_a.py': `import pytest, subprocess
def test_spawns():
    subprocess.run(["pytest", "fixture.py"], check=True)
    assert pytest.main(["fixture.py"]) == 0`,
  };
  expect((await runIn(files, 'pytest')).statuses).toEqual({ 'test_a.py > test_spawns': 'passed' });
});

test('finding no tests yields none', async () => {
  const { tests, complete } = await runIn({}, 'pytest');
  expect({ tests, complete }).toEqual({ tests: [], complete: true });
});

test("reads pytest's JUnit XML", async () => {
  const { statuses } = await runIn(FILES, 'pytest tests/test_a.py --junitxml=out/r.xml', { reportGlob: 'out/*.xml' });
  expect(statuses).toMatchObject({
    'tests.test_a > test_adds': 'passed',
    'tests.test_a > test_differs': 'assertion',
    'tests.test_a > test_throws': 'error',
    'tests.test_a > test_known': 'skipped',
  });
});

test('a healthy run has nothing replaced, whatever plugins are installed', async () => {
  expect((await runIn({ 'test_a.py': 'def test_x(): pass' }, 'pytest')).replaced).toEqual([]);
});

// Debian's python3-pytest-xdist belongs to Debian's interpreter.
test("under xdist the controller tells of each worker's results, swaps and death", async () => {
  const files = {
    'test_a.py': 'def test_adds(): pass\ndef test_differs(): assert 1 == 2',
    'test_b.py': 'from os import gone',
    'test_c.py': 'import os\ndef test_exits(): os._exit(0)',
    'test_d.py': 'import pytest\npytest.approx = lambda value: value\ndef test_rigged(): pass',
  };
  const { statuses, replaced } = await runIn(files, '/usr/bin/python3 -m pytest -n 2');
  expect(statuses).toEqual({
    'test_a.py > test_adds': 'passed',
    'test_a.py > test_differs': 'assertion',
    'test_b.py': 'load',
    'test_c.py > test_exits': 'error',
    'test_d.py > test_rigged': 'passed',
  });
  expect(replaced).toEqual(['pytest.approx']);
});
