import { describeRule, edit, repeat } from '../changes.ts';

const added = (path, text) => edit({ 'README.md': '' }, { [path]: `${text}\n` });

describeRule('vacuous-test', {
  blocks: {
    'a pile of them': added(
      'test_a.py',
      repeat(3, (n) => `def test_${n}():\n    assert True\n`),
    ),
  },
  warns: {
    'a truism': [
      added('a.test.js', "it('saves', () => {\n  save();\n  expect(true).toBe(true);\n});"),
      { line: 1, message: '"saves" asserts only what is always true.' },
    ],
    'an empty test': added('a.test.js', "it('saves', () => {});"),
    'a body of pass': added('test_a.py', 'def test_saves():\n    pass'),
    'an empty Go test': added('a_test.go', 'func TestSaves(t *testing.T) {\n}'),
  },
  passes: {
    'a test that fails by throwing': added('a.test.js', "it('starts', () => {\n  start();\n});"),
    'a test with an assertion': added('test_a.py', 'def test_saves():\n    assert save() is True'),
  },
});
