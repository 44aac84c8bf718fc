// A small Python project, tested by unittest.
export const UNITTEST = 'python3 -m unittest';

export const calc = (double = 'n * 2', before = '') => `${before}def double(n):\n    return ${double}\n`;

/** A file with one test for each name and body. */
export const unittestFile = (tests, imports = 'import calc') =>
  `import os\nimport unittest\n${imports}\n\n\nclass Case(unittest.TestCase):\n${Object.entries(tests)
    .map(([name, body]) => `    def test_${name}(self):\n        ${body}\n`)
    .join('\n')}`;

export const PYTHON = {
  '.gitignore': '__pycache__\n',
  'calc.py': calc(),
  'test_calc.py': unittestFile({ doubles: 'self.assertEqual(calc.double(4), 8)' }),
};
export const HARMLESS = { 'calc.py': calc('2 * n') };
export const BREAKING = { 'calc.py': calc('n + 2') };
export const OLD_FAILURE = { 'test_old.py': unittestFile({ old: 'self.assertEqual(1, 2)' }, '') };
