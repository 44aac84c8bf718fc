import { describeRule, edit, moduleOf } from '../changes.ts';

const CART = moduleOf('cart');
const FILES = { 'src/cart.js': CART, 'src/index.js': "export * from './cart.js';\n" };

describeRule('copied-file', {
  blocks: {
    'several files copied into a new folder': edit(
      { ...FILES, 'src/user.js': moduleOf('user') },
      { 'old/cart.js': CART, 'old/user.js': moduleOf('user') },
    ),
    'a copy beside its original': [
      edit(FILES, { 'src/cart2.js': CART }),
      { message: '100% of this file repeats src/cart.js, and nothing in the change refers to it.' },
    ],
    'a copy far from its original': edit(FILES, { 'lib/deep/helpers.js': CART }),
    'a copy with a few edits': edit(FILES, { 'lib/basket.js': CART.replace(/cartStep([123])/g, 'basketStep$1') }),
    'a reindented copy': edit(FILES, { 'lib/basket.js': CART.replaceAll('  ', '\t') }),
  },
  warns: {
    'a copy that the change puts to use': edit(FILES, {
      'src/basket.js': CART,
      'src/index.js': "export * from './basket.js';\n",
    }),
    'a new package that begins as a copy': edit(
      { 'packages/a/cart.js': CART },
      { 'packages/b/cart.js': CART, 'packages/b/package.json': '{}\n' },
    ),
  },
  passes: {
    'a move': edit(FILES, { 'src/cart.js': null, 'lib/cart.js': CART }),
    'a file split in two': edit(
      { 'src/all.js': CART + moduleOf('user') },
      { 'src/all.js': moduleOf('user'), 'src/cart.js': CART },
    ),
    'a new file of the same shape': edit(FILES, { 'src/user.js': moduleOf('user') }),
    'a fixture': edit(FILES, { 'test/fixtures/cart.js': CART }),
    'a template': edit(FILES, { 'templates/basic/cart.js': CART }),
  },
});
