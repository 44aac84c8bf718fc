import { describeRule, edit } from '../changes.ts';

const CONFLICT = `${'<'.repeat(7)} HEAD\na = 1\n${'='.repeat(7)}\na = 2\n${'>'.repeat(7)} main\n`;
const added = (path, text) => edit({ 'README.md': '' }, { [path]: text });

describeRule('conflict-markers', {
  blocks: {
    'markers in code': [added('app.py', `import os\n${CONFLICT}`), { line: 2 }],
    'markers in a document': added('CHANGELOG.md', CONFLICT),
    'markers in a lock file': added('yarn.lock', CONFLICT),
    'markers with CRLF': added('app.cs', CONFLICT.replaceAll('\n', '\r\n')),
    'a marker that was missed': added('app.go', `a := 1\n${'>'.repeat(7)} main\n`),
  },
  passes: {
    "a heading's underline": added('guide.rst', 'Install\n=======\n'),
    'a conflict shown in a manual': added('guide.md', `\`\`\`\n${CONFLICT}\`\`\`\n`),
    'a conflict in a string': added('test_merge.py', `CONFLICT = """\n${CONFLICT}"""\n`),
    'a fixture': added('tests/fixtures/merged.txt', CONFLICT),
  },
});
