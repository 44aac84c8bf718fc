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

// src/roles/parts/python.ts
var EXAMPLE = />>>.*(\n(?![ \t\r]*$).*)*/gm;
async function mergePython(own, authority) {
  const [mine, theirs] = [await readDocstrings(own), await readDocstrings(authority)];
  if (mine === void 0 || theirs === void 0) return own;
  const examples = (text) => (text.match(EXAMPLE) ?? []).join("\n").replace(/\s+/g, " ").replace(/ ?['"]{3}$/, "");
  const edits = [...mine].flatMap(([name, { start, end, text, gap }]) => {
    const wanted = theirs.get(name)?.text ?? "";
    if (examples(text) === examples(wanted)) return [];
    if (text === "") return [{ start, end, text: wanted + gap }];
    return [{ start, end, text: wanted === "" ? text.replaceAll(">>>", "   ") : wanted }];
  });
  return splice(own, edits);
}
function readDocstrings(text) {
  return readSyntax(text, "python", (root) => {
    const docstrings = /* @__PURE__ */ new Map();
    for (const owner of [root, ...root.descendantsOfType(["function_definition", "class_definition"])]) {
      const first = (owner.childForFieldName("body") ?? owner).namedChildren.find(({ type }) => type !== "comment");
      if (first === void 0) continue;
      const start = first.startIndex;
      const isThere = first.type === "expression_statement" && first.firstNamedChild?.type === "string";
      const indentation = text.slice(text.lastIndexOf("\n", start - 1) + 1, start);
      docstrings.set(uniqueKey(docstrings, qualifiedName(owner)), {
        start,
        end: isThere ? first.endIndex : start,
        text: isThere ? first.text : "",
        gap: indentation.trim() === "" ? `
${indentation}` : "; "
      });
    }
    return docstrings;
  });
}
function qualifiedName(node) {
  if (node === null) return "";
  const name = node.type.endsWith("_definition") ? node.childForFieldName("name")?.text : void 0;
  return qualifiedName(node.parent) + (name === void 0 ? "" : `.${name}`);
}
export {
  mergePython
};
