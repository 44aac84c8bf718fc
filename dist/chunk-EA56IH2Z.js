import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/report/markdown/blocks.ts
function paragraphs(...blocks) {
  return blocks.filter(Boolean).join("\n\n");
}
function facts(...items) {
  return items.filter(Boolean).join(" \xB7 ");
}
function bullets(items, most = Infinity) {
  const shown = items.length > most ? [...items.slice(0, most), `and ${items.length - most} more`] : items;
  return shown.map((item) => `- ${item}`).join("\n");
}
function table({
  header,
  rows,
  align = []
}) {
  const rule = header.map((_, column) => align[column] === "right" ? "--:" : "---");
  return [header, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
function folded(summary, ...blocks) {
  const content = paragraphs(...blocks);
  return content && `<details><summary>${summary}</summary>

${content}

</details>`;
}
function smallPrint(...items) {
  const line = facts(...items);
  return line && `<sub>${line}</sub>`;
}

export {
  paragraphs,
  facts,
  bullets,
  table,
  folded,
  smallPrint
};
