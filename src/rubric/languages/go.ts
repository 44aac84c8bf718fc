import { LEXEMES, lexer } from '../syntax/sketch.ts';
import type { Language } from './language.ts';

export const go: Language = {
  name: 'Go',
  extensions: ['go'],
  grammar: () => 'go',
  nodes: {
    comment: 'comment',
    interpreted_string_literal: 'string',
    raw_string_literal: 'string',
    rune_literal: 'string',
    function_declaration: 'function',
    method_declaration: 'function',
    type_spec: 'type',
    var_spec: 'variable',
    short_var_declaration: 'variable',
  },
  lexer: lexer([LEXEMES.slashComment], [LEXEMES.doubleQuoted, LEXEMES.character, /`[^`]*`?/]),
  declares: { function: /^func (?:\([^)]*\) )?(\w+)/, type: /^type (\w+)/, variable: /^var (\w+)|^(\w+) :=/ },
  capitalHasMeaning: true,
  reach: ({ name, line }) => {
    if (/^(main|init|_)$/.test(name) || line.startsWith('func (')) return;
    return /^[A-Z]/.test(name) ? 'all' : 'folder';
  },
  wrappers: [['func a() {', '}']],
  print: /^\s*(fmt\.Print(ln|f)?|print(ln)?)\(/,
  debugCall: /\b(spew\.Dump|runtime\.Breakpoint)\(/,
  entryPoint: /^package main\b|^func Example/m,
  swallowedError: /^\s*(if (.*; )?err != nil \{\s*\}(?! else)|_ = err(\s|$))/,
  suppression: /\/\/\s*(nolint|lint:ignore|#nosec)/,
  placeholder: /\bpanic\(\s*"(todo\b|(not (yet )?|un)implemented|implement me)/i,
  importStyles: [
    {
      subject: 'imports',
      variants: { 'dot imports': /^(import|\t) ?\. "\s*"$/, qualified: /^(import |\t)(\w+ )?"\s*"$/ },
    },
  ],
  constructs: [
    { subject: 'empty interfaces', variants: { '`interface{}`': /\binterface\{\}/, '`any`': /[\s\].]any\b/ } },
    {
      subject: 'file and stream helpers',
      variants: { 'from `ioutil`': /\bioutil\./, 'from `io` and `os`': /\b(io|os)\.(Read|Write|Discard|CreateTemp)/ },
    },
  ],
  tests: {
    opener: /^func (?:\([^)]*\) )?((?:Test(?!Main\()|Fuzz)(?![a-z])\w*)\(|^\s*(?:\w+\.Run|[FXP]?It)\(\s*"/,
    fileName: /_test\.go$/,
    skip: /\b(t|tb|f|T\(\))\.Skip(f|Now)?\(|^\s*[XP](It|Describe|Context)\(/,
    skipComment: /^\/\/\s*(go:build|\+build)\s+(ignore|never|skip\w*|disabled?|false|exclude)\b/,
    focus: /^\s*F(It|Describe|Context)\(/,
    assertion:
      /\b(t|tb|f)\.(Error|Fatal|Fail)\w*\(|\b(require|is|qt)\.[A-Z]\w*\(|\b(s|suite)\.(Require|Equal|True|False|NoError|Nil|Len)\(|[\w)]\(t, /,
  },
};
