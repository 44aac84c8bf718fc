import type { Node } from 'web-tree-sitter';
import type { Grammar } from '../../support/assets.ts';
import { readSyntax } from '../../support/syntax-tree.ts';
import type { NodeTypes } from '../languages/language.ts';
import { maskSpans, type Declaration, type Outline, type Span } from './outline.ts';

/** Undefined when the text is too tangled to parse. */
export function parseOutline(text: string, grammar: Grammar, types: NodeTypes): Promise<Outline | undefined> {
  return readSyntax(text, grammar, (root) => {
    const spans: Span[] = [];
    const byLine: Declaration[][] = [];
    for (const node of root.descendantsOfType(Object.keys(types))) {
      const kind = node.isNamed ? types[node.type] : undefined;
      if (kind === 'comment' || kind === 'string') spans.push({ kind, start: node.startIndex, end: node.endIndex });
      else if (kind !== undefined) for (const each of declared(node, kind)) (byLine[each.index] ??= []).push(each);
    }
    return { ...maskSpans(text, spans), declaredAt: (index: number) => byLine[index] ?? [] };
  });
}

export async function isValidSyntax(text: string, grammar: Grammar): Promise<boolean> {
  return (await readSyntax(text, grammar, (root) => !root.hasError)) ?? false;
}

function declared(node: Node, kind: Declaration['kind']): Declaration[] {
  const target = node.childForFieldName('name') ?? node.childForFieldName('left') ?? node.childForFieldName('pattern');
  const name = /^\$?(\w+)[?!=]?$/.exec(target?.text ?? '')?.[1];
  if (target === null || name === undefined) return [];
  const holdsFunction = /^(arrow_function|function_expression)$/.test(node.childForFieldName('value')?.type ?? '');
  return [{ kind: holdsFunction ? 'function' : kind, name, index: target.startPosition.row }];
}
