// Languages without a grammar. Their comments and strings are found by pattern, which is enough for the line-based rules.
import { LEXEMES, lexer } from '../syntax/sketch.ts';
import type { Language } from './language.ts';

const withBraces: Language = {
  name: 'C-like',
  extensions: 'c h cc cpp cxx hpp m mm kt kts scala groovy swift dart zig sol vue svelte astro'.split(' '),
  nodes: {},
  lexer: lexer([LEXEMES.slashComment], [LEXEMES.tripleQuoted, LEXEMES.doubleQuoted, /'[^'\n]{0,200}'/]),
  declares: {},
  tests: {
    opener: /^\s*(?:TEST(?:_[FP]|_CASE)?\(|func (test\w+)\(|(?:it|test|testWidgets)\(\s*['"])/,
    marker: /^\s*@(Test|ParameterizedTest)\b/,
    skip: /@(Ignore|Disabled)\b|\bGTEST_SKIP\(|\bDISABLED_\w|\bthrow XCTSkip\(|\bskip: true\b|^\s*#if 0\b/,
    assertion: /\b(EXPECT|ASSERT|REQUIRE|CHECK|XCTAssert|XCTFail)\w*\(/,
  },
};

const withHashComments: Language = {
  name: 'script',
  extensions: 'sh bash zsh bats ps1 pl pm r ex exs jl cr nim'.split(' '),
  nodes: {},
  lexer: lexer([LEXEMES.hashComment], [LEXEMES.tripleQuoted, LEXEMES.doubleQuoted, LEXEMES.singleQuoted]),
  declares: {},
  nestsByIndentation: true,
  tests: {
    opener: /^\s*(?:@?test |test_that\()"/,
    skip: /^\s*@(module)?tag :skip\b|^\s*skip(\(?\s*"|$)/,
    assertion: /^\s*\[\[? /,
  },
};

const withOtherComments: Language = {
  name: 'other',
  extensions: 'lua hs ml clj erl elm fs vb'.split(' '),
  nodes: {},
  lexer: lexer([/(?<!\S)(?:--|;;|\/\/).*/], [LEXEMES.doubleQuoted]),
  declares: {},
  nestsByIndentation: true,
  tests: { opener: /^\s*(?:it[ (]\s*"|\(deftest (\S+))/, skip: /^\s*(xit|pending)\b/ },
};

export const UNPARSED = [withBraces, withHashComments, withOtherComments];
