// Python's doctests: a docstring with examples is a test, whatever else it says.
import type { Node } from 'web-tree-sitter';
import { readSyntax } from '../../support/syntax-tree.ts';
import { splice, uniqueKey, type Span, type Splice } from './splice.ts';

/** An example and the output under it, up to a blank line. */
const EXAMPLE = />>>.*(\n(?![ \t\r]*$).*)*/gm;

interface Docstring extends Span {
  /** Empty, with the span where it would go, if there is none. */
  text: string;
  /** What separates it from the next statement. */
  gap: string;
}

export async function mergePython(own: string, authority: string): Promise<string> {
  const [mine, theirs] = [await readDocstrings(own), await readDocstrings(authority)];
  if (mine === undefined || theirs === undefined) return own;
  const examples = (text: string): string =>
    (text.match(EXAMPLE) ?? [])
      .join('\n')
      .replace(/\s+/g, ' ')
      .replace(/ ?['"]{3}$/, '');
  const edits = [...mine].flatMap(([name, { start, end, text, gap }]): Splice[] => {
    const wanted = theirs.get(name)?.text ?? '';
    if (examples(text) === examples(wanted)) return [];
    if (text === '') return [{ start, end, text: wanted + gap }];
    return [{ start, end, text: wanted === '' ? text.replaceAll('>>>', '   ') : wanted }];
  });
  return splice(own, edits);
}

function readDocstrings(text: string): Promise<Map<string, Docstring> | undefined> {
  return readSyntax(text, 'python', (root) => {
    const docstrings = new Map<string, Docstring>();
    for (const owner of [root, ...root.descendantsOfType(['function_definition', 'class_definition'])]) {
      const first = (owner.childForFieldName('body') ?? owner).namedChildren.find(({ type }) => type !== 'comment');
      if (first === undefined) continue;
      const start = first.startIndex;
      const isThere = first.type === 'expression_statement' && first.firstNamedChild?.type === 'string';
      const indentation = text.slice(text.lastIndexOf('\n', start - 1) + 1, start);
      docstrings.set(uniqueKey(docstrings, qualifiedName(owner)), {
        start,
        end: isThere ? first.endIndex : start,
        text: isThere ? first.text : '',
        gap: indentation.trim() === '' ? `\n${indentation}` : '; ',
      });
    }
    return docstrings;
  });
}

function qualifiedName(node: Node | null): string {
  if (node === null) return '';
  const name = node.type.endsWith('_definition') ? node.childForFieldName('name')?.text : undefined;
  return qualifiedName(node.parent) + (name === undefined ? '' : `.${name}`);
}
