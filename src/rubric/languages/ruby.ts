import { LEXEMES, lexer } from '../syntax/sketch.ts';
import type { Language } from './language.ts';

const BLOCK_COMMENT = /(?<![^\n])=begin\b[^]*?(?:\n=end|$)/;
const HEREDOC = /<<[~-]['"]?(?<tag>[A-Z_]+)\b[^]*?(?:\n[ \t]*\k<tag>\b|$)/;

export const ruby: Language = {
  name: 'Ruby',
  extensions: ['rb', 'rake'],
  grammar: () => 'ruby',
  nodes: {
    comment: 'comment',
    string: 'string',
    heredoc_body: 'string',
    regex: 'string',
    uninterpreted: 'comment',
    method: 'function',
    singleton_method: 'function',
    class: 'type',
    module: 'type',
    assignment: 'variable',
  },
  lexer: lexer([/#(?!\{).*/, BLOCK_COMMENT], [HEREDOC, LEXEMES.doubleQuoted, LEXEMES.singleQuoted]),
  declares: { function: /^(?:private )?def (?:self\.)?(\w+)/, type: /^(?:class|module) (\w+)/, variable: /^(\w+) = / },
  nestsByIndentation: true,
  hasQuoteChoice: true,
  // A method of a class may be an action, a hook or a target of `send`.
  reach: ({ line, parent }) => (parent === undefined || /^\s*private def\b/.test(line) ? 'all' : undefined),
  print: /^\s*(\$stdout\.|STDOUT\.)?(puts|pp?)[ (](?!\s*[=+|])/,
  debugCall: /\bbinding\.(pry|irb|break)\b|^\s*(byebug|debugger)$/,
  entryPoint: /^#!|\bARGV\b|__FILE__ == |^\s*task\b/m,
  swallowedError: /^\s*rescue(\s+(StandardError|Exception))?(\s*=> \w+)?\s+(nil\s+)?end\b/,
  suppression: /#\s*(rubocop|standard):(disable|todo)/,
  placeholder: /\braise (NotImplementedError, )?['"](todo\b|not (yet implemented|implemented yet)|implement me)/i,
  constructs: [
    { subject: 'symbol keys', variants: { 'hash rockets': /[{(,\s]:\w+ =>/, '`key:`': /[{(,]\s*\w+: \S/ } },
    { subject: 'loops', variants: { '`for`': /^\s*for \w.* in /, '`each`': /\.each\w*\b/ } },
  ],
  tests: {
    opener: /^\s*def (test_\w+)|^\s*[xf]?(?:it|specify|scenario|example|test|should)(?:[ (]\s*['"`]| do\b| \{)/,
    fileName: /(_(spec|test)|(^|\/)(test|spec)_[^/]*)\.rb$/,
    skip: /^\s*x(it|specify|example|scenario|describe|context|feature)\b|^\s*(skip|pending|omit)(\s*$|[ (]\s*['"`)]| (if true|unless false)$)|^\s*(RSpec\.)?(it|describe|context|specify|scenario)\b.*, (:(skip|pending)\b|(skip|pending): (true|['"]))/,
    focus:
      /^\s*f(it|describe|context|specify|scenario)[ (]\s*['"A-Z]|^\s*focus\b( ['"]|$)|^\s*(RSpec\.)?(it|describe|context)\b.*, (:focus\b|focus: true)/,
    assertion: /\.wont_\w+|\bis_expected\b|\bflunk\b/,
  },
};
