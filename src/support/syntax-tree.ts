import { readFile } from 'node:fs/promises';
import { Language, Parser, type Node } from 'web-tree-sitter';
import { grammarPath, parserRuntimePath, type Grammar } from './assets.ts';

/** Tree-sitter reports progress every hundred steps. A budget in steps, unlike one in time, is the same everywhere. */
const MOST_PROGRESS_REPORTS = 40_000;

let runtime: Promise<void> | undefined;
const parsers = new Map<Grammar, Promise<Parser>>();

/**
 * What `read` finds in a text's syntax tree, or undefined when the text is too tangled to parse.
 * Trees live in WebAssembly memory, which no collector frees, so `read` must keep no node.
 */
export async function readSyntax<Value>(
  text: string,
  grammar: Grammar,
  read: (root: Node) => Value,
): Promise<Value | undefined> {
  const parser = await parserFor(grammar);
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
  const loading = runtime.then(() => Language.load(bytes));
  runtime = loading.then(() => undefined);
  return new Parser().setLanguage(await loading);
}
