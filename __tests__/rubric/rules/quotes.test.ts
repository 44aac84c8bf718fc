import { describeRule, edit, moduleOf } from '../changes.ts';

const beside = (text, path = 'src/user.js') =>
  edit({ [path.replace('user', 'cart')]: moduleOf('cart') }, { [path]: `${text}\n` });

describeRule('quotes', {
  warns: {
    'double quotes among single': [
      beside('const name = "user";'),
      { line: 1, message: '1 new line: double-quoted, but 8 of 8 strings here are single-quoted.' },
    ],
  },
  passes: {
    'quotes that spare an escape': beside('const name = "it\'s";'),
    'an attribute in JSX': beside('const link = <a href="/home" />;', 'src/user.jsx'),
    'quotes in a comment': beside('// the "user"'),
  },
});
