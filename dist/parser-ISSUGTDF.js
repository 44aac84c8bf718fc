import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  maskSpans
} from "./chunk-56O5VIGJ.js";
import {
  readSyntax
} from "./chunk-W2HGYWJS.js";
import "./chunk-MD3NMZMT.js";
import "./chunk-ZLRVVXF5.js";

// src/rubric/syntax/parser.ts
function parseOutline(text, grammar, types) {
  return readSyntax(text, grammar, (root) => {
    const spans = [];
    const byLine = [];
    for (const node of root.descendantsOfType(Object.keys(types))) {
      const kind = node.isNamed ? types[node.type] : void 0;
      if (kind === "comment" || kind === "string") spans.push({ kind, start: node.startIndex, end: node.endIndex });
      else if (kind !== void 0) for (const each of declared(node, kind)) (byLine[each.index] ??= []).push(each);
    }
    return { ...maskSpans(text, spans), declaredAt: (index) => byLine[index] ?? [] };
  });
}
async function isValidSyntax(text, grammar) {
  return await readSyntax(text, grammar, (root) => !root.hasError) ?? false;
}
function declared(node, kind) {
  const target = node.childForFieldName("name") ?? node.childForFieldName("left") ?? node.childForFieldName("pattern");
  const name = /^\$?(\w+)[?!=]?$/.exec(target?.text ?? "")?.[1];
  if (target === null || name === void 0) return [];
  const holdsFunction = /^(arrow_function|function_expression)$/.test(node.childForFieldName("value")?.type ?? "");
  return [{ kind: holdsFunction ? "function" : kind, name, index: target.startPosition.row }];
}
export {
  isValidSyntax,
  parseOutline
};
