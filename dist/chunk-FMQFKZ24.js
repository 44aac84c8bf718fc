import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  bullets,
  paragraphs,
  table
} from "./chunk-EA56IH2Z.js";
import {
  renderTable
} from "./chunk-HBYJQ6XF.js";
import {
  fenced,
  oneLine,
  spellInvisible,
  truncate,
  visibleText
} from "./chunk-MD3NMZMT.js";

// src/stats/samples.ts
function sum(values) {
  if (values.length <= 2) return (values[0] ?? 0) + (values[1] ?? 0);
  return new Float64Array(values).sort().reduce((total, value) => total + value, 0);
}
function mean(values) {
  return sum(values) / values.length;
}
function meanOrNull(values) {
  return values.length === 0 ? null : mean(values);
}
function standardDeviation(values) {
  const centre = mean(values);
  return Math.sqrt(sum(values.map((value) => (value - centre) ** 2)) / (values.length - 1));
}
function countSolved(trials) {
  return trials.filter(({ outcome }) => outcome === "solved").length;
}
function scoresOf(trials) {
  return trials.map(({ score }) => score).filter((score) => score !== null);
}
function pairsOf(items) {
  return items.flatMap((first, index) => items.slice(index + 1).map((second) => [first, second]));
}

// src/report/markdown/text.ts
var ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
var LONGEST_LINE = 600;
var LINK_TRIGGER = /@(?=[\w\\-])|(?<!&)#(?=\d)|\bGH-(?=\d)|:(?=\/\/)|www(?=\.)/gi;
var ZERO_WIDTH_SPACE = "&#8203;";
var INLINE_SYNTAX = /[\\`*[\]|~$]|(?<![a-z\d])_|_(?![a-z\d])/gi;
function htmlText(text, limit = LONGEST_LINE) {
  return truncate(oneLine(text), limit).replace(/[&<>]/g, (character) => ENTITIES[character] ?? character).replace(LINK_TRIGGER, `$&${ZERO_WIDTH_SPACE}`);
}
function inline(text, limit = LONGEST_LINE) {
  return htmlText(text, limit).replace(INLINE_SYNTAX, "\\$&").replace(/^[#+=-]|#$/g, "\\$&").replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}
function code(text, limit = LONGEST_LINE) {
  const content = truncate(oneLine(text), limit) || " ";
  const longestRun = Math.max(0, ...(content.match(/`+/g) ?? []).map((run) => run.length));
  const ticks = "`".repeat(longestRun + 1);
  return longestRun === 0 ? `${ticks}${content}${ticks}` : `${ticks} ${content} ${ticks}`;
}
function codeBlock(text, language = "text") {
  return fenced(visibleText(text), language);
}
function diffBlock(patch) {
  return fenced(spellInvisible(patch.replaceAll("\r\n", "\n")), "diff");
}

// src/report/sheet.ts
var THIN_MARK = "\u2020";
var LONGEST_CELL = 80;
function renderSheet({ columns, rows, notes = [] }, format) {
  const escape = format === "markdown" ? inline : oneLine;
  const grid = {
    header: columns.map(({ title }) => escape(title)),
    align: columns.map(({ align }) => align ?? "left"),
    rows: rows.map((row) => columns.map(({ cell }) => escape(truncate(oneLine(cell(row)), LONGEST_CELL))))
  };
  const lines = notes.filter((note) => note !== false).map((note) => escape(note));
  return format === "markdown" ? paragraphs(table(grid), bullets(lines)) : paragraphs(renderTable(grid), lines.join("\n"));
}
function nameWithModel({ agent, model }) {
  return model === null || agent.includes(model) || agent.endsWith(")") ? agent : `${agent} [${model}]`;
}
function formatInterval({ low, high }, format) {
  return `${format(low)}\u2013${format(high)}`;
}

export {
  sum,
  mean,
  meanOrNull,
  standardDeviation,
  countSolved,
  scoresOf,
  pairsOf,
  htmlText,
  inline,
  code,
  codeBlock,
  diffBlock,
  THIN_MARK,
  renderSheet,
  nameWithModel,
  formatInterval
};
