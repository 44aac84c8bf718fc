import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  oneLine
} from "./chunk-MD3NMZMT.js";

// src/report/benchmark/csv.ts
var COLUMNS = {
  task: ({ task }) => task,
  agent: ({ agent }) => agent,
  model: ({ model }) => model,
  trial: ({ trial }) => trial,
  outcome: ({ outcome }) => outcome,
  score: ({ score }) => score,
  tests_fixed: ({ tests }) => tests.fixed.length,
  tests_broken: ({ tests }) => tests.broken.length,
  lines_added: ({ size }) => size.added,
  lines_removed: ({ size }) => size.removed,
  seconds: ({ seconds }) => Number(seconds.toFixed(3)),
  input_tokens: ({ tokens }) => tokens?.input,
  output_tokens: ({ tokens }) => tokens?.output,
  cost_usd: ({ cost }) => cost.usd,
  cost_source: ({ cost }) => cost.source
};
function renderCsv({ attempts = [] }) {
  const rows = attempts.map((attempt) => Object.values(COLUMNS).map((pick) => csvCell(pick(attempt))));
  return [Object.keys(COLUMNS), ...rows].map((row) => `${row.join(",")}\r
`).join("");
}
function csvCell(value) {
  if (typeof value !== "string") return String(value ?? "");
  const text = oneLine(value).replace(/(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export {
  renderCsv
};
