import { describeRule, edit, moduleOf } from '../changes.ts';

const appended = (path, text) => edit({ [path]: '\n' }, { [path]: `\n${text}\n` });

describeRule('commented-out-code', {
  blocks: {
    'a long stretch behind line comments': appended('src/cart.js', moduleOf('old', 3).replace(/^(?=.)/gm, '// ')),
    'a long stretch in a block comment': appended('src/cart.js', `/*\n${moduleOf('old', 3)}*/`),
  },
  warns: {
    JavaScript: [
      appended('a.js', '// const total = sum(items);\n// save(total);'),
      { line: 2, message: '2 lines of code added as a comment.' },
    ],
    Python: appended('a.py', '# for item in items:\n#     save(item)'),
    Go: appended('a.go', '// total := sum(items)\n// save(total)'),
    Rust: appended('a.rs', '// let total = sum(items);\n// save(total);'),
    Java: appended('A.java', '// int total = sum(items);\n// save(total);'),
    'C#': appended('A.cs', '// var total = Sum(items);\n// Save(total);'),
    Ruby: appended('a.rb', '# total = sum(items)\n# save(total)'),
    PHP: appended('a.php', '<?php\n// $total = sum($items);\n// save($total);'),
    'one live line turned into a comment': edit({ 'a.js': 'save(total);\n' }, { 'a.js': '// save(total);\n' }),
  },
  passes: {
    prose: appended(
      'a.js',
      '// if the cart is empty there is nothing to save;\n// return early in that case (see above)',
    ),
    'an example in a doc comment': appended('a.js', '/**\n * const total = sum(items);\n * save(total);\n */'),
    "an example in Rust's docs": appended('a.rs', '/// let total = sum(items);\n/// save(total);'),
    "an example in Ruby's docs": appended('a.rb', '##\n# total = sum(items)\n# save(total)'),
    'an example that is introduced as one': appended('a.py', '# For example:\n#   total = sum(items)\n#   save(total)'),
    'a comment inside a string': appended(
      'a.js',
      'const source = `\n// const total = sum(items);\n// save(total);\n`;',
    ),
  },
});
