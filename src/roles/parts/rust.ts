// Rust's tests inside source files: items under `#[test]` or `#[cfg(test)]` at any depth, and examples in doc comments.
import type { Node } from 'web-tree-sitter';
import { readSyntax } from '../../support/syntax-tree.ts';
import { splice, uniqueKey, type Span, type Splice } from './splice.ts';

const TEST_ATTRIBUTE =
  /^#\[\s*((\w+::)*(test|rstest|test_case|quickcheck|wasm_bindgen_test|proptest)\b|cfg\(\s*(all\(([^()]*(\([^()]*\))?,\s*)*)?(doc)?test\b)/;
const DOC_COMMENT = /^(\/\/\/(?!\/)|\/\*\*(?!\*))/;
const INNER_DOC_COMMENT = /^\/[/*]!/;
const FENCED = /(```|~~~)[^]*?(\1|$)/g;

interface Layout {
  /** By the path of a module or `impl`: its test items, and where more can be added. */
  scopes: Map<string, { tests: Span[]; end: number }>;
  /** By the path of an item: its doc comments, and where it starts. */
  docs: Map<string, { comments: Span[]; start: number }>;
}

export async function mergeRust(own: string, authority: string): Promise<string> {
  const [mine, theirs] = [await readLayout(own), await readLayout(authority)];
  if (mine === undefined || theirs === undefined) return own;
  const textOf = (source: string, spans: Span[] = []): string =>
    spans.map(({ start, end }) => source.slice(start, end).trimEnd()).join('\n');
  const edits: Splice[] = [];
  const replace = (spans: Span[], at: number, text: string): void => {
    edits.push(...spans.map((span) => ({ ...span, text: '' })), { start: at, end: at, text: text && `\n${text}\n` });
  };

  for (const [path, { tests, end }] of mine.scopes) {
    const wanted = textOf(authority, theirs.scopes.get(path)?.tests);
    if (textOf(own, tests) !== wanted) replace(tests, tests[0]?.start ?? end, wanted);
  }
  const examples = (text: string): string => text.replace(/^\s+/gm, '').match(FENCED)?.join('\n') ?? '';
  for (const [path, { comments, start }] of mine.docs) {
    const [written, wanted] = [textOf(own, comments), textOf(authority, theirs.docs.get(path)?.comments)];
    if (examples(written) === examples(wanted)) continue;
    // The prose stays, since a crate may deny missing docs.
    replace(comments, comments[0]?.start ?? start, wanted === '' ? written.replace(FENCED, '') : wanted);
  }
  return splice(own, edits);
}

function readLayout(text: string): Promise<Layout | undefined> {
  return readSyntax(text, 'rust', (root) => {
    const layout: Layout = { scopes: new Map(), docs: new Map() };
    readScope(root, '', layout, { start: 0, end: text.length });
    return layout;
  });
}

function readScope(scope: Node, path: string, layout: Layout, inside: Span): void {
  const [tests, innerComments]: [Span[], Span[]] = [[], []];
  layout.scopes.set(path, { tests, end: inside.end });
  layout.docs.set(`${path}!`, { comments: innerComments, start: inside.start });
  let leading: Node[] = [];
  for (const node of scope.namedChildren) {
    if (node.type.endsWith('comment') || node.type === 'attribute_item') {
      if (INNER_DOC_COMMENT.test(node.text)) innerComments.push(spanOf(node));
      else if (node.type === 'attribute_item' || DOC_COMMENT.test(node.text)) leading.push(node);
      continue;
    }
    const start = (leading[0] ?? node).startIndex;
    if (leading.some(({ text }) => TEST_ATTRIBUTE.test(text)) || isTestModule(node)) {
      tests.push({ start, end: node.endIndex });
    } else {
      const key = uniqueKey(layout.docs, `${path}/${nameOf(node)}`);
      layout.docs.set(key, { comments: leading.filter(({ text }) => DOC_COMMENT.test(text)).map(spanOf), start });
      const body = node.childForFieldName('body');
      if (body?.type === 'declaration_list')
        readScope(body, key, layout, { start: body.startIndex + 1, end: body.endIndex - 1 });
    }
    leading = [];
  }
}

/** A module that marks itself from within, or that is there for its tests and lacks the usual mark. */
function isTestModule(node: Node): boolean {
  if (node.type !== 'mod_item') return false;
  const items = node.childForFieldName('body')?.namedChildren ?? [];
  const isNamedSo = /^tests?$/.test(node.childForFieldName('name')?.text ?? '');
  return items.some(({ text, type }) =>
    type === 'inner_attribute_item' ? text === '#![cfg(test)]' : isNamedSo && TEST_ATTRIBUTE.test(text),
  );
}

function nameOf(node: Node): string {
  const parts = node.type === 'impl_item' ? ['trait', 'type'] : ['name'];
  return [node.type, ...parts.map((field) => node.childForFieldName(field)?.text.replace(/<.*/s, ''))].join(' ');
}

function spanOf({ startIndex, endIndex }: Node): Span {
  return { start: startIndex, end: endIndex };
}
