import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  stripVTControlCharacters
} from "./chunk-MD3NMZMT.js";

// src/report/table.ts
var GAP = "  ";
var ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/gu;
var DOUBLE_WIDTH = /[\p{Emoji_Presentation}\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFE30-\uFE6F\uFF01-\uFF60\uFFE0-\uFFE6\u{20000}-\u{3FFFD}]/gu;
function renderTable({ header, rows, align = [] }) {
  const widths = header.map(
    (title, column) => rows.reduce((widest, row) => Math.max(widest, displayWidth(row[column] ?? "")), displayWidth(title))
  );
  const renderRow = (cells) => widths.map((width, column) => {
    const cell = cells[column] ?? "";
    const padding = " ".repeat(width - displayWidth(cell));
    return align[column] === "right" ? padding + cell : cell + padding;
  }).join(GAP).trimEnd();
  return [header, widths.map((width) => "\u2500".repeat(width)), ...rows].map(renderRow).join("\n");
}
function displayWidth(cell) {
  return Array.from(stripVTControlCharacters(cell).replace(ZERO_WIDTH, "").replace(DOUBLE_WIDTH, "..")).length;
}

export {
  renderTable
};
