import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  FINDING_STATUSES,
  countFacts,
  effortFacts,
  evidenceOf,
  foundBy,
  reviewCautions,
  reviewHeadline,
  reviewerTable
} from "./chunk-FT2WUZAZ.js";
import {
  paragraphs
} from "./chunk-EA56IH2Z.js";
import {
  renderTable
} from "./chunk-HBYJQ6XF.js";
import {
  oneLine,
  plural,
  require_picocolors,
  visibleText
} from "./chunk-MD3NMZMT.js";
import {
  __toESM
} from "./chunk-ZLRVVXF5.js";

// src/report/terminal/review.ts
var import_picocolors = __toESM(require_picocolors(), 1);
var TONES = { clean: "green", findings: "cyan", incomplete: "yellow", failed: "red" };
var SEVERITIES = { critical: "red", error: "red", warning: "yellow", info: "cyan" };
function renderReview({ record, directory }, review, { color }) {
  const colors = (0, import_picocolors.createColors)(color);
  const { tone, text } = reviewHeadline(record, review);
  const overview = [effortFacts(record, review), countFacts(review)].map((facts) => oneLine(facts.join(" \xB7 ")));
  const groups = FINDING_STATUSES.flatMap((status) => {
    const findings = review.findings.filter((finding) => finding.status === status);
    const title = colors.bold(`${status.charAt(0).toUpperCase()}${status.slice(1)} (${findings.length})`);
    return findings.length === 0 ? [] : lines(title, ...findings.map((finding) => describe(finding, colors)));
  });
  const { rows, ...layout } = reviewerTable(review);
  const notes = [...record.notes, ...record.sandbox ? [record.sandbox.note] : []];
  return paragraphs(
    lines(colors.bold(colors[TONES[tone]](text)), ...overview),
    lines(...reviewCautions(review).map((caution) => colors.yellow(oneLine(caution)))),
    ...groups,
    rows.length > 0 && renderTable({ ...layout, rows: rows.map((cells) => cells.map(oneLine)) }),
    lines(...notes.map((note) => colors.dim(oneLine(note))), `Results: ${oneLine(directory)}`)
  );
}
function describe(finding, colors) {
  const { severity, path, line, message } = finding;
  return lines(
    `${colors[SEVERITIES[severity]](severity)} ${oneLine(path)}:${line}  ${oneLine(message)}`,
    ...[foundBy(finding), ...evidenceOf(finding)].map((text) => `  ${colors.dim(oneLine(text))}`)
  );
}
function renderReviewPlan(plan) {
  const { task, size, parts, crossReviewers, maxCostUsd, prompt } = plan;
  const facts = [
    task && `Task: ${task}`,
    `Change: ${plural(size.files, "file")}, +${size.added} \u2212${size.removed}, read in ${plural(parts, "part")}`,
    `Sessions: ${plan.lanes.length * parts} for the lanes, ${plan.timeoutSeconds} s each at most`,
    `Cross-check: ${crossReviewers === 0 ? "none" : `up to ${plural(crossReviewers, "agent")} for each finding`}`,
    plan.failOn && `Fails on: ${plan.failOn}`,
    maxCostUsd === void 0 ? void 0 : `Budget: $${maxCostUsd}`,
    ...plan.notes
  ];
  const rows = plan.lanes.map(({ lane, agent = "none" }) => [oneLine(lane), oneLine(agent)]);
  return paragraphs(
    "Dry run: nothing was run and nothing spent.",
    lines(...facts.map((fact = "") => oneLine(fact))),
    renderTable({ header: ["Lane", "Agent"], rows }),
    prompt && lines("Prompt of the first lane:", visibleText(prompt).replace(/^(?=.)/gm, "  "))
  );
}
function lines(...texts) {
  return texts.filter(Boolean).join("\n");
}

export {
  renderReview,
  renderReviewPlan
};
