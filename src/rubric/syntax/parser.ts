import { readFile } from 'node:fs/promises';
import { Language as TreeSitterLanguage, Parser, type Node } from 'web-tree-sitter';
import { grammarPath, parserRuntimePath, type Grammar } from '../../support/assets.ts';
import type { NodeTypes } from '../languages/language.ts';
import { maskSpans, type Declaration, type Outline, type Span } from './outline.ts';

/** Tree-sitter reports progress every hundred steps. A budget in steps, unlike one in time, is the same everywhere. */
const MOST_PROGRESS_REPORTS = 40_000;

let runtime: Promise<void> | undefined;
const parsers = new Map<Grammar, Promise<Parser>>();

/** Undefined when the text is too tangled to parse. */
export async function parseOutline(text: string, grammar: Grammar, types: NodeTypes): Promise<Outline | undefined> {
  return withTree(await parserFor(grammar), text, (root) => {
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
  return withTree(await parserFor(grammar), text, (root) => !root.hasError) ?? false;
}

function declared(node: Node, kind: Declaration['kind']): Declaration[] {
  const target = node.childForFieldName('name') ?? node.childForFieldName('left') ?? node.childForFieldName('pattern');
  const name = /^\$?(\w+)[?!=]?$/.exec(target?.text ?? '')?.[1];
  if (target === null || name === undefined) return [];
  const holdsFunction = /^(arrow_function|function_expression)$/.test(node.childForFieldName('value')?.type ?? '');
  return [{ kind: holdsFunction ? 'function' : kind, name, index: target.startPosition.row }];
}

/** Trees live in WebAssembly memory, which no collector frees, so each is read at once and deleted. */
function withTree<Value>(parser: Parser, text: string, read: (root: Node) => Value): Value | undefined {
  let reports = 0;
  const tree = parser.parse(text, null, { progressCallback: () => (reports += 1) > MOST_PROGRESS_REPORTS });
  if (tree === null) {
    parser.reset();
    return undefined;
  }
  try {
    return read(tree.rootNode);
  } finally {
    tree.delete();
  }
}

function parserFor(grammar: Grammar): Promise<Parser> {
  const parser = parsers.get(grammar) ?? loadParser(grammar);
  parsers.set(grammar, parser);
  return parser;
}

async function loadParser(grammar: Grammar): Promise<Parser> {
  runtime ??= readFile(parserRuntimePath()).then((wasmBinary) => Parser.init({ wasmBinary }));
  const [bytes] = await Promise.all([readFile(grammarPath(grammar)), runtime]);
  // Grammars are linked into one shared instance, which takes them one at a time.
  const loading = runtime.then(() => TreeSitterLanguage.load(bytes));
  runtime = loading.then(() => undefined);
  return new Parser().setLanguage(await loading);
}
