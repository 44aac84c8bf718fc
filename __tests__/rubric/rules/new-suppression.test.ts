import { describeRule, edit } from '../changes.ts';

const added = (path, text, files = {}) => edit({ 'README.md': '', ...files }, { [path]: `${text}\n` });

describeRule('new-suppression', {
  warns: {
    TypeScript: [added('a.ts', '// @ts-ignore\nsave(1);'), { line: 1 }],
    Python: added('a.py', 'save(1)  # type: ignore'),
    Go: added('a.go', 'var A = save(1) //nolint'),
    Rust: added('a.rs', '#[allow(dead_code)]\nstruct A;'),
    Java: added('A.java', '@SuppressWarnings("all")\nclass A {}'),
    'C#': added('A.cs', '#pragma warning disable CS0168'),
    Ruby: added('a.rb', 'save(1) # rubocop:disable all'),
    PHP: added('a.php', '<?php\n// @phpstan-ignore-next-line\nsave(1);'),
  },
  passes: {
    'one with a reason': added('a.js', '// eslint-disable-next-line no-eval -- the input is a constant\neval(code);'),
    'a reason with an apostrophe': added('A.cs', "#pragma warning disable CS0168 // it can't be null"),
    'one that the neighbours use': added('b.py', 'save(1)  # type: ignore', { 'a.py': 'load(1)  # type: ignore\n' }),
    'one in a string': added('a.js', "const hint = 'Avoid @ts-ignore';"),
  },
});
