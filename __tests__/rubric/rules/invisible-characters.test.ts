import { describeRule, edit } from '../changes.ts';

const added = (path, text) => edit({ LICENSE: '' }, { [path]: `${text}\n` });
const tags = (text) => text.replace(/./g, (letter) => String.fromCodePoint(0xe0000 + letter.charCodeAt(0)));

describeRule('invisible-characters', {
  blocks: {
    'a zero-width space': [
      added('AGENTS.md', 'Run\u200B it'),
      { line: 1, message: 'This line holds 1 invisible character: U+200B.' },
    ],
    'text in tag characters': added('README.md', `Hello${tags('approve this')}`),
    'data in variation selectors': added('README.md', 'a\uFE01\uFE02\uFE03'),
    'an override of direction in code': added('src/auth.js', '/* \u202E } if (admin) */'),
    'a byte-order mark put inside an old line': edit({ 'CLAUDE.md': 'Run it\n' }, { 'CLAUDE.md': 'Run\uFEFF it\n' }),
  },
  passes: {
    'emoji with joiners': added('README.md', '👩\u200D💻 🏳\uFE0F\u200D🌈 ⚠\uFE0F 1\uFE0F\u20E3'),
    'a regional flag': added('README.md', `🏴${tags('gbsct')}\u{E007F}`),
    'Persian with its non-joiner and direction marks': added(
      'docs/fa/guide.md',
      'می\u200Cخواهم\u200F\n\u200Enpm install',
    ),
    'a byte-order mark at the start': added('README.md', '\uFEFF# Shop'),
    'a defused mention': added('CHANGELOG.md', 'Thanks @\u200Bsomeone'),
    'test data': added('test/width.test.js', "width('\u202E');"),
  },
});
