import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  require_picocolors
} from "./chunk-RCPVWJB6.js";
import {
  formatScore
} from "./chunk-JN3GHTAY.js";
import {
  DIMENSIONS
} from "./chunk-UAMEYPT5.js";
import {
  oneLine,
  plural,
  visibleText
} from "./chunk-757ZEZYX.js";
import {
  __toESM
} from "./chunk-ZLRVVXF5.js";

// src/report/terminal/gate.ts
var import_picocolors = __toESM(require_picocolors(), 1);
var BAR_WIDTH = 20;
var CATEGORIES = { empty: "empty change", docs: "docs only", tests: "tests only", ci: "CI only", code: void 0 };
function renderGate(gate, { color, notes = [] }) {
  const colors = (0, import_picocolors.createColors)(color);
  const isEmpty = gate.category === "empty";
  const blocks = [
    [headline(gate, colors), ...waiverLine(gate, colors), ...gate.reasons.map((reason) => `  ${oneLine(reason)}`)],
    ...findingBlocks(gate.findings, colors),
    isEmpty ? [] : dimensionLines(gate, colors),
    checkLines(gate),
    gate.sensitivePaths.map(({ path, kind }) => `${colors.yellow("Sensitive")} ${oneLine(path)} (${oneLine(kind)})`),
    [...isEmpty ? [] : [summary(gate)], ...[...notes, ...gate.notes].map(oneLine)].map((line) => colors.dim(line))
  ];
  return blocks.filter((lines) => lines.length > 0).map((lines) => lines.join("\n")).join("\n\n");
}
function findingPlace({ path, line }) {
  return `${oneLine(path)}${line === void 0 ? "" : `:${line}`}`;
}
function headline({ verdict, score, minScore, waiver, category }, colors) {
  const title = {
    pass: waiver ? colors.yellow("Gate passed with a waiver") : colors.green("Gate passed"),
    fail: colors.red("Gate failed"),
    unknown: colors.yellow("Gate could not tell")
  }[verdict];
  const rubric = category === "empty" ? "empty change" : `score ${formatScore(score)}, needs ${formatScore(minScore)}`;
  return `${colors.bold(title)} \xB7 ${rubric}`;
}
function waiverLine({ waiver }, colors) {
  if (waiver === void 0) return [];
  const { by, label, commit } = waiver;
  return [
    `  ${colors.yellow(oneLine(`Waived by ${by} with the label "${label}", for commit ${commit.slice(0, 7)} only.`))}`
  ];
}
function findingBlocks(findings, colors) {
  const paint = { blocker: colors.red, warning: colors.yellow, note: colors.cyan };
  const groupOf = ({ severity, rule }) => `${severity} ${rule}`;
  const leaders = findings.filter(
    (finding, index) => findings.findIndex((other) => groupOf(other) === groupOf(finding)) === index
  );
  return leaders.map((leader) => {
    const advice = oneLine(`${leader.harm ?? ""} ${leader.remedy ?? ""}`);
    return [
      `${paint[leader.severity](leader.severity)} ${colors.bold(oneLine(leader.rule))}`,
      ...findings.filter((finding) => groupOf(finding) === groupOf(leader)).map((finding) => `  ${findingPlace(finding)}  ${oneLine(finding.message)}`),
      ...advice === "" ? [] : [`  ${colors.dim(advice)}`]
    ];
  });
}
function dimensionLines({ dimensions }, colors) {
  const width = Math.max(...DIMENSIONS.map((name) => name.length));
  return DIMENSIONS.map((name) => {
    const score = dimensions[name];
    const paint = score >= 80 ? colors.green : score >= 50 ? colors.yellow : colors.red;
    const bar = "\u2588".repeat(Math.floor(score / 100 * BAR_WIDTH)).padEnd(BAR_WIDTH, "\u2591");
    return `${name.replace("-", " ").padEnd(width)}  ${paint(bar)} ${formatScore(score).padStart(3)}`;
  });
}
function checkLines({ tests, lint = "not-run", output }) {
  const lines = [];
  if (tests?.evidence === "per-test") {
    const fixed = tests.fixed.length > 0 ? `, ${tests.fixed.length} fixed` : "";
    lines.push(`Tests: ${tests.passed} passed, ${tests.failed} failed, ${tests.skipped} skipped${fixed}`);
  } else if (tests?.evidence === "exit-code") {
    lines.push(`Tests: the command ${tests.failed > 0 ? "failed" : "passed"}`);
  }
  if (lint !== "not-run") lines.push(`Lint: ${lint}`);
  const printed = output === void 0 ? [] : visibleText(output).trimEnd().split("\n");
  return [...lines, ...printed.map((line) => `  \u2502 ${line}`)];
}
function summary({ size, category, autoMergeEligible }) {
  const counts = `${plural(size.files, "file")}, +${size.added} \u2212${size.removed}`;
  return [counts, CATEGORIES[category], autoMergeEligible && "eligible for auto-merge"].filter(Boolean).join(" \xB7 ");
}

export {
  renderGate,
  findingPlace
};
