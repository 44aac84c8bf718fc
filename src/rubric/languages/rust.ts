import { LEXEMES, lexer } from '../syntax/sketch.ts';
import type { Language } from './language.ts';

const RAW_STRING = /\br#"[^]*?(?:"#|$)|\br"[^"]*"?/;
const STRING = /"[^"\\]*(?:\\[^][^"\\]*){0,2000}"?/;

export const rust: Language = {
  name: 'Rust',
  extensions: ['rs'],
  grammar: () => 'rust',
  nodes: {
    line_comment: 'comment',
    block_comment: 'comment',
    string_literal: 'string',
    raw_string_literal: 'string',
    char_literal: 'string',
    function_item: 'function',
    struct_item: 'type',
    enum_item: 'type',
    trait_item: 'type',
    let_declaration: 'variable',
  },
  lexer: lexer([LEXEMES.slashComment], [RAW_STRING, STRING, LEXEMES.character]),
  declares: {
    function: /^(?:pub\S* |async |const |unsafe )*fn (\w+)/,
    type: /^(?:pub\S* )?(?:struct|enum|trait) (\w+)/,
    variable: /^let (?:mut )?(\w+) ?[:=]/,
  },
  reach: ({ name, line, parent }) => {
    if (name === 'main' || /\bextern\b/.test(line)) return;
    const isInherent = parent === undefined || /^\s*(impl\b(?!.*\bfor\b).*\{|(pub )?mod\b)/.test(parent);
    if (!isInherent) return;
    if (!/^\s*pub\b/.test(line)) return 'folder';
    return parent === undefined ? 'all' : undefined;
  },
  wrappers: [['fn a() {', '}']],
  print: /^\s*e?print(ln)?!\((?!"cargo:)/,
  debugCall: /\bdbg!\(/,
  entryPoint: /\bfn main\(/,
  swallowedError: /^\s*if let Err\(_\w*\) = [^{]*\{\s*\}(?! else)/,
  suppression: /#!?\[allow\([\w:]+/,
  placeholder: /\btodo!\(/,
  importStyles: [
    { subject: 'imports', variants: { wildcards: /^use (?!super|.*prelude).*::\*;/, 'by name': /^use [^*]*$/ } },
  ],
  constructs: [
    { subject: 'fallible calls', variants: { unwrapped: /\.unwrap\(\)/, 'passed on with `?`': /\)\?[;.)]/ } },
  ],
  tests: {
    marker: /^\s*#\[(\w+::)*(test|rstest|test_case|quickcheck|wasm_bindgen_test)\b/,
    skip: /#\[ignore\b|#!?\[cfg\((any\(\)|FALSE|false|never|ignore|not\(all\(\)\)|all\(test, (any\(\)|false|not\(test\))\))\)\]|#\[cfg_attr\((all\(\)|test), ignore/,
    expectedFailure: /#\[should_panic\]/,
    assertion: /\b(panic|unreachable|eqnice)!|\.unwrap_err\(\)/,
  },
};
