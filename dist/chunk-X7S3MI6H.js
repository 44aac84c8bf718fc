import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/rubric/syntax/outline.ts
var DECLARATION_KINDS = ["type", "function", "variable"];
var LONGEST_LINE = 400;
function clip(line) {
  return line.length > LONGEST_LINE ? line.slice(0, LONGEST_LINE) : line;
}
function maskSpans(text, spans) {
  const comments = /* @__PURE__ */ new Map();
  const continued = /* @__PURE__ */ new Set();
  let plain = "";
  let code = "";
  let offset = 0;
  let index = 0;
  let lineEnd = endOfLine(text, 0);
  for (const { kind, start, end } of spans) {
    if (start < offset) continue;
    for (; lineEnd < start; index += 1) lineEnd = endOfLine(text, lineEnd + 1);
    const between = text.slice(offset, start);
    const content = text.slice(start, end);
    const parts = end <= lineEnd ? [content] : content.split("\n");
    let blank = "";
    parts.forEach((part, row) => {
      blank += (row > 0 ? "\n" : "") + " ".repeat(part.length);
      if (kind === "string" && row > 0) continued.add(index + row);
      if (kind === "comment" && part !== "") comments.set(index + row, clip(part.trimEnd()));
    });
    plain += between + (kind === "string" ? content : blank);
    code += between + (kind === "string" ? requote(content, blank) : blank);
    offset = end;
  }
  const toLines = (masked) => (masked + text.slice(offset)).split("\n").map((line) => clip(line.trimEnd()));
  return { plain: toLines(plain), code: toLines(code), comments, continued };
}
function declarationsOf(outline) {
  return outline.code.flatMap((_line, index) => outline.declaredAt(index));
}
function requote(content, blank) {
  if (blank.length < 2 || blank.startsWith("\n") || blank.endsWith("\n")) return blank;
  const quote = /^[a-z@$]{0,3}(['"`])/i.exec(content)?.[1] ?? "`";
  return quote + blank.slice(1, -1) + quote;
}
function endOfLine(text, from) {
  const end = text.indexOf("\n", from);
  return end === -1 ? text.length : end;
}

export {
  DECLARATION_KINDS,
  clip,
  maskSpans,
  declarationsOf
};
