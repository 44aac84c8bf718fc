import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  splice
} from "./chunk-ZNCDWZLJ.js";
import {
  readSyntax
} from "./chunk-W2HGYWJS.js";
import "./chunk-MD3NMZMT.js";
import "./chunk-ZLRVVXF5.js";

// src/roles/parts/vitest.ts
async function mergeVitest(own, authority) {
  const [mine, theirs] = [await findBlocks(own), await findBlocks(authority)];
  if (mine === void 0 || theirs === void 0) return own;
  const textOf = (source, blocks) => blocks.map(({ start, end }) => source.slice(start, end)).join("\n");
  const wanted = textOf(authority, theirs);
  if (textOf(own, mine) === wanted) return own;
  return `${splice(
    own,
    mine.map((block) => ({ ...block, text: "" }))
  ).trimEnd()}

${wanted}
`;
}
function findBlocks(text) {
  return readSyntax(
    text,
    /<\/\w|\/>/.test(text) ? "tsx" : "typescript",
    (root) => root.namedChildren.filter(
      (node) => node.type === "if_statement" && node.childForFieldName("condition")?.text.includes("import.meta.vitest")
    ).map(({ startIndex, endIndex }) => ({ start: startIndex, end: endIndex }))
  );
}
export {
  mergeVitest
};
