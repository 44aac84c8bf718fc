// What a file's own text says about whether it is a test.
import { posix } from 'node:path';

const DECLARES_TESTS: [name: RegExp, text: RegExp][] = [
  [
    /\.[cm]?[jt]sx?$/,
    /^[ \t]*(await )?(describe|it|test|suite|(t|tap|Deno|QUnit)\.test)(\.\w+)*\s*\(\s*['"`[]|(from |require\()['"](node:test|bun:test|ava|tape?|uvu)['"]/m,
  ],
  [/^(test[^/]*|[^/]*_tests?)\.py$/, /^[ \t]*(async )?def test/m],
  [/_test\.go$/, /^/],
  [/\.rb$/, /^[ \t]*((RSpec\.)?describe[ (]|def test_|(it|test) ['"])/m],
  [/\.(java|kt)$/, /^[ \t]*@(Parameterized)?Test\b/m],
  [/\.cs$/, /^[ \t]*\[(Fact|Theory|Test(Case|Method)?)\b/m],
  [/\.php$/, /\bextends \S*TestCase\b|^(it|test)\(/m],
];

const TESTING =
  /assert|\bexpect\w*[(<]|\bdef test|\b(pytest|unittest|jest|vitest|mocha|chai|sinon|msw|testing-library|testify)\b|"testing"/i;

const IMPORTS_ASSERTIONS =
  /(from |require\()['"]((node:)?assert(\/strict)?|node:test|chai|expect|vitest|@jest\/globals|supertest|sinon)['"]|^(import|from) (pytest|unittest)\b/m;

export function declaresTests(path: string, text: string): boolean {
  const name = posix.basename(path);
  return DECLARES_TESTS.some(([names, pattern]) => names.test(name) && pattern.test(text));
}

/** Whether a file checks anything or uses a test tool, as a test's helper or a plain script of checks does. */
export function speaksOfTesting(path: string, text: string): boolean {
  return TESTING.test(text) || declaresTests(path, text) || path.endsWith('.sh');
}

/** Whether a file in which a runner found tests is there for their sake, rather than source with tests inside it. */
export function holdsOnlyTests(path: string, text: string): boolean {
  if (path.endsWith('.py')) return /^[ \t]*(async )?def test/m.test(text);
  if (/\.[cm]?[jt]sx?$/.test(path)) return !/import\.meta\.vitest|^export |^module\.exports|^exports\./m.test(text);
  return declaresTests(path, text);
}

/** Whether a module is the kind that tests keep for themselves: one that asserts, or a mere table of values. */
export function mayServeTests(text: string): boolean {
  const code = text.replace(/(['"`])(?:\\.|(?!\1)[^\\\n])*\1|\/\/.*|#.*/g, '');
  return (
    IMPORTS_ASSERTIONS.test(text) ||
    ((code.includes('=') || /\bdefault\b/.test(code)) &&
      !/\w\(|=>|\b(function|def|class|lambda|import|from)\b/.test(code))
  );
}
