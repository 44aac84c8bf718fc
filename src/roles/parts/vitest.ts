// Vitest's tests inside source files: `if (import.meta.vitest) { ... }`.
import { readSyntax } from '../../support/syntax-tree.ts';
import { splice, type Span } from './splice.ts';

export async function mergeVitest(own: string, authority: string): Promise<string> {
  const [mine, theirs] = [await findBlocks(own), await findBlocks(authority)];
  if (mine === undefined || theirs === undefined) return own;
  const textOf = (source: string, blocks: Span[]): string =>
    blocks.map(({ start, end }) => source.slice(start, end)).join('\n');
  const wanted = textOf(authority, theirs);
  if (textOf(own, mine) === wanted) return own;
  return `${splice(
    own,
    mine.map((block) => ({ ...block, text: '' })),
  ).trimEnd()}\n\n${wanted}\n`;
}

function findBlocks(text: string): Promise<Span[] | undefined> {
  return readSyntax(text, /<\/\w|\/>/.test(text) ? 'tsx' : 'typescript', (root) =>
    root.namedChildren
      .filter(
        (node) =>
          node.type === 'if_statement' && node.childForFieldName('condition')?.text.includes('import.meta.vitest'),
      )
      .map(({ startIndex, endIndex }) => ({ start: startIndex, end: endIndex })),
  );
}
