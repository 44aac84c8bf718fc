import { LEXEMES, lexer } from '../syntax/sketch.ts';
import type { Language } from './language.ts';

const HEREDOC = /<<<['"]?(?<tag>\w+)\b[^]*?(?:\n[ \t]*\k<tag>\b|$)/;

export const php: Language = {
  name: 'PHP',
  extensions: ['php'],
  grammar: () => 'php',
  nodes: {
    comment: 'comment',
    string: 'string',
    encapsed_string: 'string',
    heredoc: 'string',
    nowdoc: 'string',
    text: 'string',
    function_definition: 'function',
    method_declaration: 'function',
    class_declaration: 'type',
    interface_declaration: 'type',
    trait_declaration: 'type',
    enum_declaration: 'type',
    assignment_expression: 'variable',
  },
  lexer: lexer([LEXEMES.slashComment, LEXEMES.hashComment], [HEREDOC, LEXEMES.doubleQuoted, LEXEMES.singleQuoted]),
  declares: {
    function: /^(?:[a-z]+ )*function &?(\w+)/,
    type: /^(?:[a-z]+ )*(?:class|interface|trait|enum) (\w+)/,
    variable: /^\$(\w+) = /,
  },
  hasQuoteChoice: true,
  reach: ({ name, line, parent }) => {
    if (name.startsWith('__')) return;
    if (/\bprivate\b/.test(line)) return /^\s*trait\b/.test(parent ?? '') ? 'all' : 'file';
    return parent === undefined ? 'all' : undefined;
  },
  wrappers: [
    ['<?php', ''],
    ['<?php class A {', '}'],
  ],
  print: /^\s*(echo\b|print_r\(|error_log\()/,
  debugCall: /^\s*\\?(var_dump|dd|dump|xdebug_break)\(/,
  entryPoint: /^#!|\$argv\b|\?>\s*</,
  swallowedError: /^[^{]*\bcatch\s*\(\\?(Exception|Throwable)( \$\w+)?\)\s*\{\s*\}/,
  suppression: /@phpstan-ignore|@psalm-suppress|\bphpcs:(ignore|disable)|@codingStandardsIgnore/,
  placeholder: /\bthrow new \\?\w*Exception\(\s*['"](todo\b|not (yet )?implemented( yet)?\.?['"]|implement me)/i,
  constructs: [
    { subject: 'array literals', variants: { '`array()`': /(?<![\w>$])array\(/, '`[]`': /(=>?|return|[(,]) ?\[/ } },
    { subject: 'comparisons', variants: { 'loose (`==`)': /\s[!=]=\s/, 'strict (`===`)': /[!=]==/ } },
  ],
  tests: {
    opener: /^\s*(?:final )?(?:public )?function (test\w*)|^\s*(?:it|test)\(\s*['"]/,
    marker: /^\s*#\[(\\?\w+\\)*Test\]|\* @test\b/,
    fileName: /(Test|Cest|Spec)\.php$/,
    skip: /\bmarkTest(Skipped|Incomplete)\(|\)->(skip|todo)\(\s*[)'"]/,
    focus: /\}\)->only\(\)/,
    assertion: /->fail\(/,
  },
};
