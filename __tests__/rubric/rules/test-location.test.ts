import { describeRule, edit } from '../changes.ts';

const TEST = "it('loads', () => {\n  expect(load()).toBe(1);\n});\n";
const withTestsIn = (folder) => ({
  'src/user.js': '\n',
  ...Object.fromEntries(['a', 'b', 'c'].map((name) => [`${folder}/${name}.test.js`, '\n'])),
});

describeRule('test-location', {
  warns: {
    'a test among sources': [
      edit(withTestsIn('test'), { 'src/user.test.js': TEST }),
      { message: 'No other test lives in this folder, while test/ holds 3.' },
    ],
    'a second test folder': edit(withTestsIn('test'), { '__tests__/user.test.js': TEST }),
    'a test folder where tests live beside sources': edit(withTestsIn('src'), { 'tests/user.test.js': TEST }),
  },
  passes: {
    'a test beside other tests': edit(withTestsIn('src'), { 'src/user.test.js': TEST }),
    'a new folder within the test folder': edit(withTestsIn('test'), { 'test/users/user.test.js': TEST }),
    "a repository's first test": edit({ 'src/user.js': '\n' }, { 'src/user.test.js': TEST }),
  },
});
