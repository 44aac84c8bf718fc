import { LEXEMES, lexer } from '../syntax/sketch.ts';
import type { Language } from './language.ts';

const REGEX_LITERAL = /(?<=[(,=:!&|?] ?)\/(?![*/ ])(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.){0,200}\]){1,200}\//;
const BUILT_IN = '(?:assert|buffer|child_process|crypto|events|fs|https?|net|os|path|stream|url|util|zlib)(?:/\\w+)?';

export const javascript: Language = {
  name: 'JavaScript',
  extensions: ['js', 'mjs', 'cjs', 'jsx'],
  grammar: () => 'javascript',
  nodes: {
    comment: 'comment',
    string: 'string',
    template_string: 'string',
    regex: 'string',
    jsx_text: 'string',
    function_declaration: 'function',
    generator_function_declaration: 'function',
    method_definition: 'function',
    class_declaration: 'type',
    variable_declarator: 'variable',
  },
  lexer: lexer([LEXEMES.slashComment], [LEXEMES.doubleQuoted, LEXEMES.singleQuoted, LEXEMES.backQuoted, REGEX_LITERAL]),
  declares: {
    function:
      /^(?:export |default |async )*function\b[ *]*(\w+)|^(?:export )?(?:const|let|var) (\w+) = (?:async )?(?:function\b|(?:\(.*\)[^=]*|\w+ )=>)|^(?:(?:public|private|protected|static|async) )*(?!(?:if|for|while|switch|catch|function)\b)(\w+) ?\([^()]*\)[^=]*\{$/,
    type: /^(?:export |default |abstract )*(?:class|interface|type|enum) (\w+)/,
    variable: /^(?:export )?(?:const|let|var) (\w+)/,
  },
  capitalHasMeaning: true,
  hasQuoteChoice: true,
  hasSemicolonChoice: true,
  reach: ({ line, parent, isModule }) => {
    if (/^\s*private\b/.test(line)) return 'file';
    if (parent !== undefined || !/^\s*(export |async )*(function|const|let|var)\b(?! default)/.test(line)) return;
    // A script's functions are global.
    return /^\s*export\b/.test(line) || !isModule ? 'all' : 'file';
  },
  wrappers: [
    ['class A {', '}'],
    ['a = {', '}'],
  ],
  print: /\bconsole\.(log|debug|dir|trace)\(/,
  debugCall: /^\s*debugger\b/,
  entryPoint: /^#!|\bprocess\.(argv|exit)|\brequire\.main\b/,
  swallowedError: /^[^{]*\bcatch\s*(\([^)]*\))?\s*\{\s*\}/,
  suppression: /\b(eslint-disable|oxlint-disable|biome-ignore|tslint:disable)[\w-]*|@ts-(ignore|nocheck)/,
  placeholder: /\bthrow new \w*Error\(\s*['"`](todo\b|(not (yet )?|un)implemented( yet)?[.!]?['"`]|implement me)/i,
  importStyles: [
    { subject: 'imports', variants: { '`import`': /^import\s.*['"]|^\} from /, '`require`': /^\w.*= require\(/ } },
    {
      subject: "imports of Node's modules",
      readsStrings: true,
      variants: {
        'prefixed with `node:`': /(from |require\()['"]node:(?!test|sqlite)/,
        unprefixed: new RegExp(`(from |require\\()['"]${BUILT_IN}['"]`),
      },
    },
    {
      subject: 'relative imports',
      readsStrings: true,
      variants: {
        'written with a file extension': /\bfrom ['"]\.[^'"]*\.[cm]?[jt]sx?['"]/,
        'written without a file extension': /\bfrom ['"]\.[^'"]*\/[\w-]+['"]/,
      },
    },
  ],
  constructs: [
    { subject: 'declarations', variants: { '`var`': /^\s*(for \()?var\s/, '`const` or `let`': /^\s*(const|let)\s/ } },
    { subject: 'comparisons', variants: { 'loose (`==`)': /\s[!=]=\s(?!null|undefined)/, 'strict (`===`)': /[!=]==/ } },
  ],
  tests: {
    opener:
      /^\s*(?:await |return )?(?:(?:t|tap|Deno|QUnit|lab)\.)?[xf]?(?:it|test|specify)(?:\.(?!describe|before|after|use|step|extend|set|slow|info|plan|end|assert)\w+)*\s*[(`<]/,
    fileName: /([._-](test|spec)|(^|\/)test(-[^/]*)?|(^|\/)__tests__\/.*)\.[cm]?[jt]sx?$/,
    skip: /\b(it|test|describe|context|suite|specify|QUnit)(\.\w+)*\.(skip|todo|fixme)\b(?!\(\s*(\(\{|(?!true)[!\w](?!.*(=>|function))))|\b(it|test|describe)\[['"`]\s{4}['"`]\]|^\s*x(it|test|describe|context|specify)\b\s*[(.]|\b(this|t|ctx|context)\.(skip|todo)\(\s*[)'"`]|^\s*pending\(|\.skipIf\(\s*(true|1)\s*\)|\.runIf\(\s*(false|0)\s*\)|\b(it|test|describe|suite)\(.*\{.*\b(skip|todo|ignore):\s*(true\b|['"`])/,
    expectedFailure: /\b(it|test)(\.\w+)*\.(failing|fails|fail)\b|\b(it|test)\.todo\(\s*['"`]\s*['"`]\s*\)/,
    focus:
      /\b(it|test|describe|context|suite|specify|QUnit)(\.\w+)*\.only\b|^\s*f(it|describe)\s*(\(\s*['"`]|\.each)|\b(it|test|describe)\(.*\{.*\bonly:\s*true/,
    assertion:
      /\bt\.(is|not|true|false|truthy|falsy|ok|notOk|same|has|type|like|regex|error|fail|snapshot|\w*(equal|Equal|Same|[tT]hrows?|[mM]atch|[rR]ejects?|resolves)\w*)\(|^\s*(ok|(deep|strict|not)?\w*[eE]qual|throws|rejects|match)\(/,
  },
};
