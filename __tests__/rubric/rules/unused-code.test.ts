import { describeRule, edit, repeat } from '../changes.ts';

const appended = (path, text, others = {}) => edit({ [path]: '\n', ...others }, { [path]: `\n${text}\n` });

describeRule('unused-code', {
  blocks: {
    'a pile of private functions': appended(
      'a.js',
      repeat(3, (n) => `import './a${n}.js';\nfunction spare${n}() {\n  return ${n};\n}\n`),
    ),
  },
  warns: {
    'many public functions': appended(
      'a.py',
      repeat(5, (n) => `def spare_${n}():\n    return ${n}\n`),
    ),
    JavaScript: [
      appended('a.js', 'const spare = () => 1;\nexport default 2;'),
      { line: 2, message: 'Nothing uses the new function `spare`.' },
    ],
    Python: appended('a.py', 'def _spare():\n    return 1'),
    Go: appended('a.go', '// spare is spare.\nfunc spare() int {\n\treturn 1\n}'),
    Rust: appended('a.rs', 'fn spare() -> i32 {\n    1\n}'),
    Java: appended('A.java', 'class A {\n  private int spare() {\n    return 1;\n  }\n}'),
    'C#': appended('A.cs', 'class A\n{\n    private int Spare() => 1;\n}'),
    PHP: appended('A.php', '<?php\nclass A {\n  private function spare() {\n    return 1;\n  }\n}'),
  },
  passes: {
    'a function that is called': appended(
      'a.js',
      'function half(n) {\n  return n / 2;\n}\nexport default `${half(4)}`;',
    ),
    'one new public function': appended('a.js', 'export function half(n) {\n  return n / 2;\n}'),
    'a function that a decorator registers': appended('a.py', '@app.route("/")\ndef _home():\n    return 1'),
    "a trait's method": appended('a.rs', 'impl Display for A {\n    fn fmt(&self) {}\n}'),
    'a function that another file of the package calls': appended(
      'pkg/a_linux.go',
      'func open() int {\n\treturn 1\n}',
      { 'pkg/a.go': 'var fd = open()\n' },
    ),
  },
});
