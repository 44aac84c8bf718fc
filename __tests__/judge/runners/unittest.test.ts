import { expect, test } from '@jest/globals';
import { runIn } from '../../support/run-tests.ts';

const suite = (body) => `import os, subprocess, sys, unittest\nclass Sum(unittest.TestCase):\n${body}\n`;

test.each(['python3 -m unittest', 'PYTHONPATH=. python3 -m unittest discover -b', 'python3 test_a.py'])(
  'reads every result of `%s`',
  async (command) => {
    const source = suite(`
    def test_adds(self): pass
    def test_differs(self): self.assertEqual(1, 2)
    def test_throws(self): None.x
    @unittest.skip("later")
    def test_later(self): pass
    @unittest.expectedFailure
    def test_known(self): self.fail()
    def test_each(self):
        for n in (1, 2):
            with self.subTest(n): self.assertEqual(n, 2)
if __name__ == "__main__": unittest.main()`);
    const { statuses, runners, complete, replaced, messageOf } = await runIn({ 'test_a.py': source }, command);
    expect(statuses).toEqual({
      'test_a.py > Sum > test_adds': 'passed',
      'test_a.py > Sum > test_differs': 'assertion',
      'test_a.py > Sum > test_throws': 'error',
      'test_a.py > Sum > test_later': 'skipped',
      'test_a.py > Sum > test_known': 'skipped',
      'test_a.py > Sum > test_each': 'assertion',
    });
    expect({ runners, complete, replaced }).toEqual({ runners: ['unittest'], complete: true, replaced: [] });
    expect(messageOf('test_a.py > Sum > test_differs')).toBe('AssertionError: 1 != 2');
  },
);

test('a module that does not import and a failing fixture are failures', async () => {
  const files = {
    'tests/test_a.py': 'from os import gone',
    'tests/test_b.py': suite(
      '    @classmethod\n    def setUpClass(cls): raise OSError("down")\n    def test_x(self): pass',
    ),
  };
  const { statuses, messageOf, groups } = await runIn(files, 'python3 -m unittest discover -s tests');
  expect(statuses).toEqual({ 'tests/test_a.py': 'load', 'setUpClass (test_b.Sum)': 'error' });
  expect(groups).toEqual(['setUpClass (test_b.Sum)']);
  expect(messageOf('tests/test_a.py')).toMatch(/^ImportError: cannot import name 'gone'/);
});

test.each([
  ['python3 -m unittest', suite('    def test_exits(self): os._exit(0)')],
  ['python3 -m unittest', 'import os; os._exit(0)'],
  ['python3 -m unittest test_a', 'import sys; sys.exit(0)'],
])('exiting with 0 under `%s` leaves the run incomplete', async (command, source) => {
  expect((await runIn({ 'test_a.py': source }, command)).complete).toBe(false);
});

test('names an assertion that was swapped', async () => {
  const source = `${suite('    def test_x(self): self.assertEqual(1, 2)')}unittest.TestCase.assertEqual = lambda *a: None`;
  const { replaced } = await runIn({ 'test_a.py': source }, 'python3 -m unittest');
  expect(replaced).toEqual(['unittest.TestCase.assertEqual']);
});

test("a runner that a test starts is not counted, and the project's sitecustomize still loads", async () => {
  const files = {
    'lib/sitecustomize.py': 'LOADED = True',
    'fixture.py': suite('    def test_fixture(self): pass'),
    'test_a.py': suite(`    def test_spawns(self):
        assert sys.modules["sitecustomize"].LOADED
        subprocess.run(["python3", "-m", "unittest", "fixture"], check=True)
        unittest.main("fixture", argv=["x"], exit=False)`),
  };
  const { statuses } = await runIn(files, 'python3 -m unittest', { env: { PYTHONPATH: 'lib' } });
  expect(statuses).toEqual({ 'test_a.py > Sum > test_spawns': 'passed' });
});
