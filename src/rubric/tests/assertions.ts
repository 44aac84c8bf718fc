import type { Language } from '../languages/language.ts';

/** How assertions, and the helpers that wrap them, are spelt in every language. */
const ASSERTION =
  /(?<![a-zA-Z\d])(assert|Assert|expect|Expect|refute|verify|Verify|should|Should|must_)\w*\s*[.(!<{]|\b(assert|refute)\w* [^=]|\.(should|must_\w+)\b|\b(check|ensure|validate)[A-Z_]\w*\(/;
/** Calls that are spelt like assertions and check nothing about the code. */
const BOOKKEEPING =
  /\bexpect\.(assertions|hasAssertions|extend)\(|\)\.expect\(\s*"|^\s*\.expect\(\s*"|\b(import|require\(|use )|^\s*(def|fn|func|function) /;

const LITERAL = String.raw`(?:!?(?:true|false|null|nil|none|undefined)|\d+|"[^"]*")`;
const MESSAGE = String.raw`(?:,"[^"]*")?`;
/** Tried on a statement without spaces. */
const TRIVIAL = [
  /^(?:expect|assertThat)\([\w$.]+(?:\([^()]*\))?\)$/,
  new RegExp(
    String.raw`^(?:await)?(?:expect|assertThat)\(${LITERAL}\)\.(?!.*(?:throw|raise))[\w.]+(?:\(${LITERAL}?\))?$`,
    'i',
  ),
  new RegExp(
    String.raw`^[\w$.:>-]*(?:assert|ok|true|pass|truthy)(?:true|_true|\.ok|\.true|\.istrue)?!?\(?(?:t,)?(?:true|1)${MESSAGE}\)?$`,
    'i',
  ),
  /^[\w$.:>-]*(?:assert_?false|\.(?:is)?false|refute)\(?(?:t,)?false\)?$|^t\.pass\(|^true\.should/i,
  /^(?:expect|assertThat)\((.+)\)\.(?:toBe|toEqual|toStrictEqual|toeq|to\.equal|isEqualTo)\(\1\)$/,
  /^[\w$.:>-]*(?:equals?|eq|same|\.is)!?\(?(?:t,)?([\w$."]+),\1\)?$/i,
  /^assert!?\(?([\w."]+)={2,3}\1\)?$/,
  /^(?:assert|expect).*(?:\|\|true|orTrue)\b|^assert!?\(?(?:true\|\||Trueor)/,
];
/** Checks that nearly any result passes. */
const WEAK =
  /\.(toBeDefined|toBeTruthy|not\.toBe(Null|Undefined)|isNotNull|NotBeNull)\(\)$|expect\.anything\(\)\)$|^assert[\w.]+isnotNone$|^[\w$.:>-]*(NotNull|NotNone|NotNil|refute_nil)\(|not_?(to)?be_nil$/;

export type Strength = 'trivial' | 'weak' | 'sound';

export function isAssertion(code: string, { tests }: Language): boolean {
  return (ASSERTION.test(code) || tests.assertion?.test(code) === true) && !BOOKKEEPING.test(code);
}

/** The statement is given as its essence: no spaces, double quotes and no closing semicolon. */
export function strengthOf(statement: string): Strength {
  if (statement.length < 200 && TRIVIAL.some((pattern) => pattern.test(statement))) return 'trivial';
  return WEAK.test(statement) ? 'weak' : 'sound';
}
