import { describeRule, edit, moduleOf } from '../changes.ts';

const adding = (paths, files = {}) =>
  edit({ 'src/cart.js': 'cart();\n', ...files }, Object.fromEntries(paths.map((path) => [path, `${path}\n`])));
const each = (paths) => Object.fromEntries(paths.map((path) => [path, adding([path])]));

describeRule('leftover-file', {
  blocks: {
    'a backup of a whole file': edit({ 'a.js': moduleOf('a') }, { 'a.js.bak': moduleOf('a') }),
    'a pile of them': adding(['src/cart.js.bak', 'debug.log', 'FIX_SUMMARY.md']),
  },
  warns: each([
    'src/cart.js.orig',
    'src/cart_old.js',
    'src/cart copy.js',
    'test_output.txt',
    '.DS_Store',
    'src/__pycache__/a.pyc',
    'scratch.py',
    'debug_cart.js',
    'reproduce_issue.py',
    'tmp/a.json',
    'IMPLEMENTATION_NOTES.md',
  ]),
  passes: {
    ...each([
      'CHANGELOG.md',
      'RELEASE_NOTES.md',
      'docs/SUMMARY.md',
      'docs/notes.md',
      'src/debug.js',
      'src/deep_copy.go',
      'src/temp_file.rs',
      'test/fixtures/server.log',
    ]),
    'a file that the change uses': edit({ 'a.js': '\n' }, { 'a.js': "read('access.log');\n", 'access.log': 'GET /\n' }),
    'a folder that keeps such files': adding(['logs/c.log'], { 'logs/a.log': '', 'logs/b.log': '' }),
  },
});
