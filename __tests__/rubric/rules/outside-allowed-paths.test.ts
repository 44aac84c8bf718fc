import { describeRule, edit } from '../changes.ts';

const FILES = { 'src/cart/total.js': 'total();\n', 'src/user.js': 'user();\n' };

describeRule('outside-allowed-paths', {
  settings: { allowed_paths: ['src/cart/', '*.md', '!src/cart/secret.js'] },
  blocks: {
    'an edit elsewhere': [edit(FILES, { 'src/user.js': 'admin();\n' }), { path: 'src/user.js' }],
    'a file moved in from elsewhere': edit(FILES, { 'src/user.js': null, 'src/cart/user.js': 'user();\n' }),
    'a path that is excepted': edit(FILES, { 'src/cart/secret.js': 'secret();\n' }),
  },
  passes: {
    'edits within the paths': edit(FILES, { 'src/cart/total.js': 'sum();\n', 'docs/cart.md': 'Cart\n' }),
    'a lock file': edit(FILES, { 'yarn.lock': '# lock\n' }),
  },
});
