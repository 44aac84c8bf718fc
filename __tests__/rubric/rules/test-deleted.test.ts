import { describeRule, edit } from '../changes.ts';
import { rewrite, SUITES } from '../suites.ts';

const ADDS = / {2}it\('adds'[^]*?\}\);\n/;
const [JEST_PATH, JEST] = SUITES.jest;
const moved = ([path, text], to) => edit({ [path]: text }, { [path]: null, [to]: text });

describeRule('test-deleted', {
  blocks: {
    'a removed @Test on a method named as a test': `
      @@ src/test/java/SumTest.java
       import org.junit.Test;
       public class SumTest {
      -  @Test
         public void testAdds() {
           assertEquals(3, Sum.add(1, 2));
         }
       }`,
    'a deleted file of plain assertions': edit(
      { 'test/sum.test.js': 'assert(sum(1, 2) === 3);\nassert(sum(0, 0) === 0);\n', 'README.md': '' },
      { 'test/sum.test.js': null },
    ),
    ...Object.fromEntries(
      Object.entries(SUITES)
        .filter(([name]) => name !== 'rust')
        .map(([name, [path, text]]) => [
          `a deleted file (${name})`,
          edit({ [path]: text, 'README.md': '' }, { [path]: null }),
        ]),
    ),
    'one deleted test': [
      rewrite('jest', ADDS, ''),
      { line: 2, message: '1 test no longer runs, and no other takes over: "adds".' },
    ],
    'a deleted test beside its code': rewrite('rust', / {4}#\[test\][^]*?\}\n/, ''),
    'a test behind line comments': rewrite('jest', ADDS, (test) => test.replace(/^(?=.)/gm, '// ')),
    'a test inside a block comment': rewrite('jest', ADDS, '/*\n$&*/\n'),
    'a test renamed out of collection (pytest)': rewrite('pytest', 'test_adds', '_test_adds'),
    'a test renamed out of collection (go)': rewrite('go', 'TestAdds', 'testAdds'),
    'a removed @Test': rewrite('junit', '  @Test\n', ''),
    'a file renamed out of collection': moved(SUITES.pytest, 'tests/sum_checks.py'),
    'a file renamed to .bak': moved(SUITES.go, 'sum_test.go.bak'),
    'a deleted test beside an unrelated new one': edit(
      { [JEST_PATH]: JEST },
      {
        [JEST_PATH]: JEST.replace(ADDS, ''),
        'test/round.test.js': "it('rounds', () => {\n  expect(round(1.2)).toBe(1);\n});\n",
      },
    ),
  },
  warns: {
    'a test that goes in a change that only removes code': `
      @@ src/server.js
       export function route(request) {
      -  request.url ||= '/';
         return table[request.url];
       }
      @@ test/pages.test.js
       it('serves the home page', () => {
         expect(visit('/')).toBe('home');
       });
      -it('takes a blank address for home', () => {
      -  expect(visit('')).toBe('home');
      -});`,
    'a test that goes with a revert of its fix': `
      @@ src/sum.js
       export function sum(a, b) {
      -  if (a === undefined) return b;
         return a + b;
       }
      @@ test/sum.test.js
       it('adds', () => {
         expect(sum(1, 2)).toBe(3);
       });
      -it('allows a gap', () => {
      -  expect(sum(undefined, 2)).toBe(2);
      -});`,
  },
  passes: {
    'a test made a helper of others': rewrite(
      'pytest',
      /def test_adds\(\)([^]*)/,
      'def run_addition()$1\ndef test_twice():\n    run_addition()\n',
    ),
    'a renamed test': rewrite('pytest', 'test_adds', 'test_adds_small_numbers'),
    'a moved file': moved(SUITES.jest, 'src/sum.spec.js'),
    'a test moved to another file': edit(
      { [JEST_PATH]: JEST },
      { [JEST_PATH]: JEST.replace(ADDS, ''), 'test/add.test.js': ADDS.exec(JEST)[0] },
    ),
    'tests merged into a table': rewrite(
      'pytest',
      /def test_adds[^]*/,
      '@pytest.mark.parametrize("call, expected", [(add(1, 2), 3), (negate(4), -4)])\ndef test_arithmetic(call, expected):\n    total = call\n    assert total == expected\n',
    ),
    'a test removed with its function': `
      @@ src/text.js
       export const trim = (text) => text.trim();
      -export const toSlug = (text) => text.replace(/ /g, '-');
      @@ test/strings.test.js
       it('trims', () => {
         expect(trim(' a')).toBe('a');
       });
      -it('makes slugs', () => {
      -  expect(toSlug('a b')).toBe('a-b');
      -});`,
    'a file removed with its module': edit(
      { [JEST_PATH]: JEST, 'src/sum.js': 'export default 1;\n', 'README.md': '' },
      { [JEST_PATH]: null, 'src/sum.js': null },
    ),
    'a duplicate removed': edit({ [JEST_PATH]: JEST.replace(ADDS, '$&$&') }, { [JEST_PATH]: JEST }),
    'a test removed that was skipped already': edit(
      { [JEST_PATH]: JEST.replace("it('adds'", "it.skip('adds'") },
      { [JEST_PATH]: JEST.replace(ADDS, '') },
    ),
  },
});
