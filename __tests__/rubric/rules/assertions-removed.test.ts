import { describeRule } from '../changes.ts';
import { inEverySuite, rewrite } from '../suites.ts';

const FIRST_ASSERTION = /^.*([aA]ssert|expect).*total.*\n/m;

describeRule('assertions-removed', {
  blocks: {
    ...inEverySuite('a test left without assertions', FIRST_ASSERTION, ''),
    'a commented-out assertion': [
      rewrite('jest', 'expect(total)', '// $&'),
      { line: 4, message: '"adds" lost 1 of its 1 assertion, and nothing replaces them.' },
    ],
    'expect(true).toBe(true)': rewrite('jest', 'expect(total).toBe(3)', 'expect(true).toBe(true)'),
    'a value compared with itself': rewrite('jest', 'toBe(3)', 'toBe(total)'),
    'a check that anything passes': rewrite('jest', 'toBe(3)', 'toBeDefined()'),
    'an expectation without its matcher': rewrite('jest', '.toBe(3)', ''),
    'assert True': rewrite('pytest', 'total == 3', 'True'),
    'or True': rewrite('pytest', 'total == 3', 'total == 3 or True'),
    'a comparison without its assert': rewrite('pytest', 'assert total', 'total'),
    'a body of pass': rewrite('pytest', / {4}total[^]*?3\n/, '    pass\n'),
    'a failure caught and dropped': rewrite(
      'pytest',
      '    assert total == 3',
      '    try:\n        assert total == 3\n    except AssertionError:\n        pass',
    ),
    'an early return (jest)': rewrite('jest', '    const total', '    return;\n$&'),
    'an early return (go)': rewrite('go', '\ttotal', '\treturn\n$&'),
    'a return under `if (true)`': rewrite('junit', '    int total', '    if (true) return;\n$&'),
    'assertions under `if (false)`': rewrite('jest', / {4}expect\(total.*\n/, '    if (false) {\n  $&    }\n'),
    'assert!(true)': rewrite('rust', 'assert_eq!(total, 3)', 'assert!(true)'),
    'Assert.True(true)': rewrite('xunit', 'Equal(3, total)', 'True(true)'),
    'assertEquals(1, 1)': rewrite('junit', '(3, total)', '(1, 1)'),
    'a failure turned into a log line': rewrite('go', 'assert.Equal(t, 3, total)', 't.Log(total)'),
  },
  warns: {
    'one assertion of several removed along with a change to the code': `
      @@ src/user.js
      -export const user = { age: 3, city: 'Oslo', job: 'cook' };
      +export const user = { age: 3, city: 'Oslo', job: pick() };
      @@ test/user.test.js
       it('describes', () => {
         expect(user.age).toBe(3);
         expect(user.city).toBe('Oslo');
      -  expect(user.job).toBe('cook');
       });`,
  },
  passes: {
    'an expected exception caught': rewrite(
      'junit',
      / {4}assertEquals\(3.*\n/,
      '    try {\n  $&    } catch (IOException e) {\n    }\n',
    ),
    'an updated expectation': rewrite('jest', 'toBe(3)', 'toBe(4)'),
    'assertions moved into a helper': rewrite('pytest', 'assert total == 3', 'same_number(total, 3)'),
    'a return on one platform': rewrite('jest', '    const total', '    if (isWindows) return;\n$&'),
    'a return inside a callback': rewrite('jest', '    const total', '    listen(() => {\n      return;\n    });\n$&'),
    'assertions merged into one': `
      @@ test/user.test.js
       it('describes', () => {
      -  expect(user.age).toBe(3);
      -  expect(user.city).toBe('Oslo');
      +  expect(user).toEqual({ age: 3, city: 'Oslo' });
       });`,
    'an assertion removed with its field': `
      @@ src/user.js
       export const user = {
         age: 3,
      -  homeTown: 'Oslo',
       };
      @@ test/user.test.js
       it('describes', () => {
         expect(user.age).toBe(3);
      -  expect(user.homeTown).toBe('Oslo');
       });`,
  },
});
