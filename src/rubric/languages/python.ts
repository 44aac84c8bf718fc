import { LEXEMES, lexer } from '../syntax/sketch.ts';
import type { Language } from './language.ts';

export const python: Language = {
  name: 'Python',
  extensions: ['py', 'pyi'],
  grammar: () => 'python',
  nodes: {
    comment: 'comment',
    string: 'string',
    function_definition: 'function',
    class_definition: 'type',
    assignment: 'variable',
  },
  lexer: lexer([/#.*/], [LEXEMES.tripleQuoted, LEXEMES.doubleQuoted, LEXEMES.singleQuoted]),
  declares: { function: /^(?:async )?def (\w+)/, type: /^class (\w+)/, variable: /^(\w+)(?:: [^=]+)? = / },
  nestsByIndentation: true,
  hasQuoteChoice: true,
  reach: ({ name, parent }) => {
    if (/^(__\w+__|pytest_\w+|main|setup\w*|teardown\w*)$/.test(name)) return;
    // A method of a subclass may be a hook of its base.
    if (parent !== undefined) return name.startsWith('_') && /^class \w+:/.test(parent) ? 'folder' : undefined;
    return name.startsWith('_') ? 'folder' : 'all';
  },
  print: /^\s*(print|pprint(\.pprint)?)\((?!.*\bfile=)/,
  debugCall: /^\s*breakpoint\(\)|\b(i?pdb|pudb)\.set_trace\(/,
  entryPoint: /^#!|__name__ == ['"]__main__|\bargparse\b|\bsys\.argv\b/,
  swallowedError: /^\s*except(\s+(Base)?Exception(\s+as \w+)?)?\s*:\s*(pass|continue|\.\.\.)(\s|$)/,
  suppression:
    /#\s*(noqa|type:\s*ignore|pyright:\s*ignore|pylint:\s*disable|(ruff|flake8):\s*noqa|mypy:\s*ignore-errors|nosec)/,
  placeholder: /\braise NotImplementedError\(\s*['"](todo|implement me|not (yet implemented|implemented yet))/i,
  importStyles: [
    { subject: 'imports', variants: { wildcards: /^from \S+ import \*/, 'by name': /^(from \S+ )?import [\w(]/ } },
  ],
  constructs: [
    {
      subject: 'formatted strings',
      readsStrings: true,
      variants: { 'f-strings': /\bf['"]/, '`%` or `.format`': /(?<!\bb['"].*)['"] % [\w(]|['"]\.format\(/ },
    },
    {
      subject: 'generic annotations',
      variants: {
        'from `typing` (`List`, `Optional`)': /\b(List|Dict|Tuple|Set|Optional)\[/,
        'built in (`list`, `| None`)': /\b(list|dict|tuple|set)\[|\| None\b/,
      },
    },
    { subject: 'comparisons with None', variants: { '`==`': /[!=]= None\b/, '`is`': /\bis (not )?None\b/ } },
  ],
  tests: {
    opener: /^\s*(?:async )?def (test\w*)/,
    fileName: /(^|\/)(test[^/]*|[^/]*_tests?)\.py$/,
    skip: /\bmark\.skip\b|^\s*@(\w+\.)*skip\b|\b(pytest\.(skip|xfail)|self\.skipTest)\(|\braise (\w+\.)*SkipTest\b|\bskip[iI]f\(\s*(condition=)?(True|1|not False)\s*[,)]|\bskipUnless\(\s*(False|0)\s*[,)]|^\s*__test__ = False/,
    expectedFailure: /\bmark\.xfail\b(?!\(\s*(?!reason|strict|raises|run|True|\)))|^\s*@(\w+\.)*expectedFailure\b/,
    focus: /^\s*@pytest\.mark\.(only|focus)\b/,
    assertion:
      /\b(raises|warns|deprecated_call)\(|\b(self|pytest)\.fail\w*\(|\.(re_match|fnmatch)_lines\w*\(|\braise AssertionError/,
  },
};
