import { describeRule, edit, moduleOf } from '../changes.ts';

const beside = (neighbour, text) => edit({ 'src/cart.js': neighbour }, { 'src/user.js': `${text}\n` });

describeRule('semicolons', {
  warns: {
    'one left out': [beside(moduleOf('cart'), 'const user = load()'), { line: 1 }],
    'one added': beside(moduleOf('cart').replaceAll(';', ''), 'const user = load();'),
  },
  passes: {
    'a statement over several lines': beside(moduleOf('cart'), 'const user = load()\n  .then(parse);'),
    'a last argument': beside(moduleOf('cart'), 'save(\n  load()\n);'),
  },
});
