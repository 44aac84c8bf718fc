import { describeRule, edit, moduleOf } from '../changes.ts';

const FILES = { 'src/cart.js': moduleOf('cart', 12), 'src/user.js': moduleOf('user', 2) };
const appended = (path, text) => edit(FILES, { [path]: FILES[path] + text });

describeRule('duplicated-code', {
  blocks: { 'a whole module pasted into another': appended('src/user.js', moduleOf('cart', 12)) },
  warns: {
    'a block pasted from another file': [
      appended('src/user.js', moduleOf('cart', 5)),
      { line: 15, message: 'These 35 lines repeat code in src/cart.js.' },
    ],
    'a block pasted within its file': appended('src/cart.js', moduleOf('cart', 3)),
  },
  passes: {
    'a block moved': edit(FILES, { 'src/cart.js': '\n', 'src/user.js': FILES['src/user.js'] + FILES['src/cart.js'] }),
    'a few repeated lines': appended('src/cart.js', moduleOf('cart', 1)),
  },
});
