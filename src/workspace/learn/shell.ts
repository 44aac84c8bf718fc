// Reads a shell script far enough to tell what it would run.
import type { Node } from 'web-tree-sitter';
import { readSyntax } from '../../support/syntax-tree.ts';

/** A line of a script, or one side of an `&&`. */
export interface Part {
  text: string;
  /** The words of each command in it, at any depth, without their quotes. Assignments are left out. */
  commands: string[][];
  /** Where it redirects output to. */
  writes: string[];
  /** It is one command that any POSIX shell reads as bash does. */
  isPlain: boolean;
}

const BASH_ONLY = [
  ...['test_command', 'array', 'process_substitution', 'ansi_c_string', 'brace_expression', 'arithmetic_expansion'],
  ...['heredoc_redirect', 'herestring_redirect', '&>', '&>>', '|&', 'declare', 'local'],
];
const ONE_COMMAND = /^(command|redirected_statement|pipeline|variable_assignments?|(declaration|unset)_command)$/;
const BASH_WORDS = /^(set|shopt|source|pushd|popd|trap|exit)\b|\$\{\w+[/^,]|(?<!\$)\{[^{}\s]*,[^{}\s]*\}/;

/** Undefined for a script that does not parse, of which nothing can be said. */
export function readScript(script: string): Promise<Part[] | undefined> {
  return readSyntax(script, 'bash', (root) => (root.hasError ? undefined : root.namedChildren.flatMap(toParts)));
}

function toParts(node: Node): Part[] {
  if (node.type === 'comment') return [];
  const isInBackground = node.nextSibling?.type === '&';
  if (node.type === 'list' && !isInBackground && isChain(node)) return node.namedChildren.flatMap(toParts);
  const text = `${node.text.replace(/[ \t]*\\\n\s*/g, ' ')}${isInBackground ? ' &' : ''}`;
  return [
    {
      text,
      commands: node.descendantsOfType('command').map(wordsOf),
      writes: node
        .descendantsOfType('file_redirect')
        .filter((redirect) => /^(\d?|&)>(?!&)/.test(redirect.text))
        .flatMap((redirect) => redirect.childrenForFieldName('destination').slice(0, 1).map(unquoted)),
      isPlain:
        ONE_COMMAND.test(node.type) &&
        !isInBackground &&
        node.descendantsOfType([...BASH_ONLY, 'list']).length === 0 &&
        !BASH_WORDS.test(text),
    },
  ];
}

function isChain(list: Node): boolean {
  return list.children.every((child) => child.type !== '||' && (child.type !== 'list' || isChain(child)));
}

function wordsOf(command: Node): string[] {
  return [...command.childrenForFieldName('name'), ...command.childrenForFieldName('argument')].map(unquoted);
}

function unquoted({ text }: Node): string {
  return text.replace(/'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)/gs, '$1$2$3');
}
