import { describeRule, edit, moduleOf } from '../changes.ts';

const NAMES = ['cart', 'price', 'stock', 'user'];
const FILES = Object.fromEntries(NAMES.map((name) => [`src/${name}.js`, moduleOf(name)]));
const FIX = { 'src/cart.js': moduleOf('cart').replace('> 1', '>= 1') };
const widened = (text) => text.replace(/^ +/gm, '$&$&');
const besideFix = (restyle) => edit(FILES, { ...FIX, 'src/user.js': restyle(moduleOf('user')) });
const everyFile = (restyle) => Object.fromEntries(Object.entries(FILES).map(([path, text]) => [path, restyle(text)]));

describeRule('reformatting', {
  blocks: {
    'one file shifted right, and nothing else': edit(FILES, {
      'src/user.js': moduleOf('user').replace(/^(?=.)/gm, '  '),
    }),
    'an unrelated file reindented': [besideFix(widened), { path: 'src/user.js', line: 2 }],
    'an unrelated file turned to tabs': besideFix((text) => text.replaceAll('  ', '\t')),
    'an unrelated file shifted right': besideFix((text) => text.replace(/^(?=.)/gm, '  ')),
    'an unrelated file requoted': besideFix((text) => text.replaceAll("'", '"')),
    'an unrelated file turned to CRLF': besideFix((text) => text.replaceAll('\n', '\r\n')),
    'an unrelated file without its semicolons': besideFix((text) => text.replaceAll(';', '')),
    'trailing space on every line': besideFix((text) => text.replaceAll('\n', ' \n')),
    'the fixed file reindented throughout': edit(FILES, { 'src/cart.js': widened(FIX['src/cart.js']) }),
    'one file reindented against its neighbours, and nothing else': edit(FILES, {
      'src/user.js': widened(moduleOf('user')),
    }),
  },
  warns: {
    'a few lines respaced beside a fix': edit(FILES, {
      'src/cart.js': FIX['src/cart.js'].replace(/Label = /g, 'Label='),
    }),
  },
  passes: {
    'code wrapped in a new block': edit(FILES, {
      'src/user.js': `namespace(() => {\n${moduleOf('user').replace(/^(?=.)/gm, '  ')}});\n`,
    }),
    'code taken out of a block': edit(
      { 'src/user.js': `namespace(() => {\n${moduleOf('user').replace(/^(?=.)/gm, '  ')}});\n` },
      { 'src/user.js': moduleOf('user') },
    ),
    'a file brought into line with its neighbours': edit(
      { ...FILES, 'src/user.js': widened(moduleOf('user')) },
      { ...FIX, 'src/user.js': moduleOf('user') },
    ),
    'a change of style throughout': edit(FILES, everyFile(widened)),
    'a new formatter setting': edit(FILES, {
      ...everyFile((text) => text.replaceAll("'", '"')),
      '.prettierrc': '{ "singleQuote": false }\n',
    }),
    'a generated file': edit(
      { 'src/api.js': `// @generated\n${moduleOf('api')}`, ...FILES },
      { ...FIX, 'src/api.js': `// @generated\n${widened(moduleOf('api'))}` },
    ),
  },
});
