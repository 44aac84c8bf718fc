import { LEXEMES, lexer } from '../syntax/sketch.ts';
import { java } from './java.ts';
import type { Language } from './language.ts';

const VERBATIM_STRING = /@\$?"[^"]*(?:""[^"]*){0,2000}"?/;

export const csharp: Language = {
  name: 'C#',
  extensions: ['cs'],
  grammar: () => 'c-sharp',
  nodes: {
    comment: 'comment',
    string_literal: 'string',
    verbatim_string_literal: 'string',
    raw_string_literal: 'string',
    interpolated_string_expression: 'string',
    character_literal: 'string',
    method_declaration: 'function',
    class_declaration: 'type',
    interface_declaration: 'type',
    struct_declaration: 'type',
    enum_declaration: 'type',
    record_declaration: 'type',
    variable_declarator: 'variable',
  },
  lexer: lexer(
    [LEXEMES.slashComment],
    [LEXEMES.tripleQuoted, VERBATIM_STRING, LEXEMES.doubleQuoted, LEXEMES.character],
  ),
  declares: java.declares,
  reach: ({ name, line }) => {
    // Engines and designers call handlers by name.
    if (/^(Main|On[A-Z]\w*|Awake|Start|\w*Update)$|_[A-Z]/.test(name) || /\b(partial|extern)\b/.test(line)) return;
    if (/\bprivate\b/.test(line)) return 'folder';
    return /\bstatic\b/.test(line) ? 'all' : undefined;
  },
  wrappers: java.wrappers,
  print: /\b(Console|Debug)\.Write(Line)?\(/,
  debugCall: /\bDebugger\.(Break|Launch)\(/,
  entryPoint: /\bstatic \S+ Main\(|^(await |var |Console\.)/m,
  swallowedError: /^[^{]*\bcatch\s*(\((System\.)?Exception( \w+)?\))?\s*\{\s*\}/,
  suppression: /#pragma warning disable|#nullable disable|\bSuppressMessage\b|\bReSharper disable/,
  placeholder: /\bthrow new NotImplementedException\(/,
  importStyles: [
    { subject: 'namespaces', variants: { 'file-scoped': /^namespace [\w.]+;/, blocks: /^namespace [\w.]+( \{)?$/ } },
  ],
  constructs: [
    {
      subject: 'formatted strings',
      readsStrings: true,
      variants: { interpolated: /\$"/, '`string.Format`': /\b[sS]tring\.Format\("/ },
    },
  ],
  tests: {
    marker: /^\s*\[(.*, *)?(\w*Fact|\w*Theory|Test|TestCase|TestCaseSource|(Data)?TestMethod)\b/,
    skip: /\[\w*(Fact|Theory)\(.*\bSkip\s*=\s*["\w](?!.*Skip(When|Unless))|[[,]\s*(Ignore|Explicit)\s*[(\],]|\bAssert\.(Ignore|Inconclusive|Skip|Pass)\(|\bSkip\.If\(\s*true|^\s*#if (false|0)\b/,
    assertion: /\w(Assert\w*)\.|\.Received\(/,
  },
};
