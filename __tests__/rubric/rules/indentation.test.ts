import { describeRule, edit, moduleOf } from '../changes.ts';

const FILES = { 'src/cart.js': moduleOf('cart') };
const block = (margin) => `export function total() {\n${margin}return 1;\n}\n`;

describeRule('indentation', {
  warns: {
    'tabs among spaces': [edit(FILES, { 'src/cart.js': FILES['src/cart.js'] + block('\t') }), { line: 58 }],
    'another width in a new file': [
      edit(FILES, { 'src/user.js': block('    ') }),
      { message: '1 new line: indented by 4 spaces, but 16 of 16 blocks here are indented by 2 spaces.' },
    ],
    'a departure from .editorconfig': [
      edit(
        { '.editorconfig': '[*]\nindent_style = space\n[*.{js,ts}]\nindent_style = tab\n' },
        { 'src/user.js': block('  ') },
      ),
      { message: '1 new line: spaces, but .editorconfig asks for indents that are tabs.' },
    ],
  },
  passes: {
    "a file's own style": edit(
      { ...FILES, 'src/old.js': moduleOf('old').replaceAll('  ', '\t') },
      { 'src/old.js': moduleOf('old').replaceAll('  ', '\t') + block('\t') },
    ),
    'an .editorconfig that the repository ignores': edit(
      { ...FILES, '.editorconfig': '[*]\nindent_style = tab\n' },
      { 'src/user.js': block('  ') },
    ),
    'tabs in a string': edit(FILES, { 'src/make.js': 'export default `all:\n\tcc main.c\n`;\n' }),
    "a ternary's object": edit(FILES, {
      'src/user.js': 'export default ready\n  ? {\n      name: 1,\n    }\n  : {};\n',
    }),
    'aligned arguments': edit(FILES, { 'src/user.js': 'call(first,\n     second);\n' }),
  },
});
