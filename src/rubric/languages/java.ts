import { LEXEMES, lexer } from '../syntax/sketch.ts';
import type { Language } from './language.ts';

export const java: Language = {
  name: 'Java',
  extensions: ['java'],
  grammar: () => 'java',
  nodes: {
    line_comment: 'comment',
    block_comment: 'comment',
    string_literal: 'string',
    character_literal: 'string',
    method_declaration: 'function',
    class_declaration: 'type',
    interface_declaration: 'type',
    enum_declaration: 'type',
    record_declaration: 'type',
    variable_declarator: 'variable',
  },
  lexer: lexer([LEXEMES.slashComment], [LEXEMES.tripleQuoted, LEXEMES.doubleQuoted, LEXEMES.character]),
  declares: {
    type: /^(?:[a-z]+ )*(?:class|interface|enum|record|struct) (\w+)/,
    function:
      /^(?!(?:return|new|throw|else|await|yield|assert)\b)[\w<][\w<>[\],.? ]*(?<!\b(?:public|private|protected|internal|new))(?<=[\w>\]?]) (\w+)(?:<[\w, ]+>)?\(/,
    variable: /^(?!return\b)\w[\w<>[\],.? ]* (\w+) = /,
  },
  reach: ({ name, line }) => {
    if (/^(main|readObject\w*|writeObject|readResolve|writeReplace)$/i.test(name)) return;
    if (/\bprivate\b/.test(line)) return 'file';
    return /\bstatic\b/.test(line) ? 'all' : undefined;
  },
  wrappers: [
    ['class A { void a() {', '} }'],
    ['class A {', '}'],
  ],
  print: /\bSystem\.(out|err)\.print|\.printStackTrace\(\)/,
  entryPoint: /\bvoid main\(/,
  swallowedError:
    /^[^{]*\bcatch\s*\((final )?\w*(Exception|Throwable|Error) (?!ignore|expected|unused|tolerated|_)\w+\)\s*\{\s*\}/,
  suppression: /@SuppressWarnings\b|\b(NOSONAR|NOPMD|CHECKSTYLE:OFF)\b/,
  placeholder: /\bthrow new \w+Exception\(\s*"(todo\b|not (yet )?implemented( yet)?\.?"|unimplemented|implement me)/i,
  importStyles: [
    { subject: 'imports', variants: { wildcards: /^import (?!static).*\*;/, 'by name': /^import (?!static).*\w;/ } },
  ],
  constructs: [
    {
      subject: 'collections and builders',
      variants: {
        'legacy (`Vector`, `Hashtable`, `StringBuffer`)': /\bnew (Vector|Hashtable|StringBuffer)\b/,
        modern: /\bnew (ArrayList|\w*HashMap|StringBuilder)\b/,
      },
    },
  ],
  tests: {
    opener: /^\s*public void (test\w+)\(/,
    marker: /^\s*@([\w.]+\.)?(Test|ParameterizedTest|RepeatedTest|TestFactory|Theory|Property)\b/,
    markedOnly: /^import .*\b(junit\.Test|jupiter|testng)\b/,
    fileName: /(^|\/)Test\w*\.java$|(Tests?|TestCase|IT|Spec)\.java$/,
    skip: /@([\w.]+\.)?(Ignore|Disabled)\b|@Test\(.*\benabled\s*=\s*false|\bassume(True\(\s*false|False\(\s*true)\b|\bAssumptions\.abort\(|\bthrow new (SkipException|TestAbortedException)/,
    assertion: /\bfail\(|\bexpected\s*=/,
  },
};
