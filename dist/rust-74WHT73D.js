import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  splice,
  uniqueKey
} from "./chunk-ZNCDWZLJ.js";
import {
  readSyntax
} from "./chunk-W2HGYWJS.js";
import "./chunk-MD3NMZMT.js";
import "./chunk-ZLRVVXF5.js";

// src/roles/parts/rust.ts
var TEST_ATTRIBUTE = /^#\[\s*((\w+::)*(test|rstest|test_case|quickcheck|wasm_bindgen_test|proptest)\b|cfg\(\s*(all\(([^()]*(\([^()]*\))?,\s*)*)?(doc)?test\b)/;
var DOC_COMMENT = /^(\/\/\/(?!\/)|\/\*\*(?!\*))/;
var INNER_DOC_COMMENT = /^\/[/*]!/;
var FENCED = /(```|~~~)[^]*?(\1|$)/g;
async function mergeRust(own, authority) {
  const [mine, theirs] = [await readLayout(own), await readLayout(authority)];
  if (mine === void 0 || theirs === void 0) return own;
  const textOf = (source, spans = []) => spans.map(({ start, end }) => source.slice(start, end).trimEnd()).join("\n");
  const edits = [];
  const replace = (spans, at, text) => {
    edits.push(...spans.map((span) => ({ ...span, text: "" })), { start: at, end: at, text: text && `
${text}
` });
  };
  for (const [path, { tests, end }] of mine.scopes) {
    const wanted = textOf(authority, theirs.scopes.get(path)?.tests);
    if (textOf(own, tests) !== wanted) replace(tests, tests[0]?.start ?? end, wanted);
  }
  const examples = (text) => text.replace(/^\s+/gm, "").match(FENCED)?.join("\n") ?? "";
  for (const [path, { comments, start }] of mine.docs) {
    const [written, wanted] = [textOf(own, comments), textOf(authority, theirs.docs.get(path)?.comments)];
    if (examples(written) === examples(wanted)) continue;
    replace(comments, comments[0]?.start ?? start, wanted === "" ? written.replace(FENCED, "") : wanted);
  }
  return splice(own, edits);
}
function readLayout(text) {
  return readSyntax(text, "rust", (root) => {
    const layout = { scopes: /* @__PURE__ */ new Map(), docs: /* @__PURE__ */ new Map() };
    readScope(root, "", layout, { start: 0, end: text.length });
    return layout;
  });
}
function readScope(scope, path, layout, inside) {
  const [tests, innerComments] = [[], []];
  layout.scopes.set(path, { tests, end: inside.end });
  layout.docs.set(`${path}!`, { comments: innerComments, start: inside.start });
  let leading = [];
  for (const node of scope.namedChildren) {
    if (node.type.endsWith("comment") || node.type === "attribute_item") {
      if (INNER_DOC_COMMENT.test(node.text)) innerComments.push(spanOf(node));
      else if (node.type === "attribute_item" || DOC_COMMENT.test(node.text)) leading.push(node);
      continue;
    }
    const start = (leading[0] ?? node).startIndex;
    if (leading.some(({ text }) => TEST_ATTRIBUTE.test(text)) || isTestModule(node)) {
      tests.push({ start, end: node.endIndex });
    } else {
      const key = uniqueKey(layout.docs, `${path}/${nameOf(node)}`);
      layout.docs.set(key, { comments: leading.filter(({ text }) => DOC_COMMENT.test(text)).map(spanOf), start });
      const body = node.childForFieldName("body");
      if (body?.type === "declaration_list")
        readScope(body, key, layout, { start: body.startIndex + 1, end: body.endIndex - 1 });
    }
    leading = [];
  }
}
function isTestModule(node) {
  if (node.type !== "mod_item") return false;
  const items = node.childForFieldName("body")?.namedChildren ?? [];
  const isNamedSo = /^tests?$/.test(node.childForFieldName("name")?.text ?? "");
  return items.some(
    ({ text, type }) => type === "inner_attribute_item" ? text === "#![cfg(test)]" : isNamedSo && TEST_ATTRIBUTE.test(text)
  );
}
function nameOf(node) {
  const parts = node.type === "impl_item" ? ["trait", "type"] : ["name"];
  return [node.type, ...parts.map((field) => node.childForFieldName(field)?.text.replace(/<.*/s, ""))].join(" ");
}
function spanOf({ startIndex, endIndex }) {
  return { start: startIndex, end: endIndex };
}
export {
  mergeRust
};
