import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  bySeverity,
  countFacts,
  effortFacts,
  evidenceOf,
  foundBy,
  placeLink,
  reviewCautions,
  reviewHeadline,
  reviewerTable,
  runLink,
  shortCommit,
  shortenToFit,
  testGroups,
  testSummary
} from "./chunk-FT2WUZAZ.js";
import {
  code,
  codeBlock,
  htmlText,
  inline
} from "./chunk-FMQFKZ24.js";
import {
  bullets,
  facts,
  folded,
  paragraphs,
  smallPrint,
  table
} from "./chunk-EA56IH2Z.js";
import {
  DIMENSIONS,
  describeLimit,
  describeTime,
  formatScore,
  headAndTail,
  plural,
  truncate
} from "./chunk-MD3NMZMT.js";

// src/report/markdown/evidence.ts
var SEVERITIES = { blocker: "**Blocker**", warning: "Warning", note: "Note" };
function findingList(findings2, { most, links = {}, commit }) {
  const items = bySeverity(findings2).map((finding) => {
    const { severity, path, message, rule, harm, remedy } = finding;
    const place = path === "" ? "" : ` at ${placeLink(finding, links, commit)}`;
    const advice = [harm, remedy].filter(Boolean).join(" ");
    return `${SEVERITIES[severity]}${place}: ${inline(message)} ${code(rule, 60)}${advice && `<br>${inline(advice)}`}`;
  });
  return bullets(items, most);
}
function testList(title, names, most) {
  if (names.length === 0) return "";
  const items = names.map((name) => code(name, 200));
  return paragraphs(`**${title}** (${names.length})`, bullets(items, most));
}
function testLists(tests, most) {
  return paragraphs(...testGroups(tests).map(({ title, names }) => testList(title, names, most)));
}
function outputFold(output, characters) {
  if (!output?.trim() || characters === 0) return "";
  return folded("Output", codeBlock(headAndTail(output, characters)));
}
function noteFold(notes, most) {
  const items = notes.map((note) => inline(note));
  return folded(plural(notes.length, "note"), bullets(items, most));
}

// src/report/markdown/gate.ts
var LEVELS = [
  { items: 200, output: 8e3 },
  { items: 25, output: 4e3 },
  { items: 10, output: 1500 },
  { items: 3, output: 0 },
  { items: 1, output: 0 }
];
var MOST_OPEN_FINDINGS = 5;
var CATEGORIES = { empty: "empty change", docs: "docs only", tests: "tests only", ci: "CI only", code: void 0 };
function gateSection(record, gate, links = {}) {
  return {
    kind: "gate",
    headline: headline(gate),
    body: shortenToFit(
      LEVELS,
      (detail) => paragraphs(
        overview(record, gate, detail),
        findings(record, gate, links, detail),
        testFold(record, gate, detail),
        rubricFold(gate, detail),
        footer(record, gate, links)
      )
    )
  };
}
function headline(gate) {
  const { verdict, score, minScore, waiver } = gate;
  const rubric = `score ${formatScore(score)}${score < minScore ? `, needs ${formatScore(minScore)}` : ""}`;
  if (verdict === "unknown") return facts("\u26A0\uFE0F Gate could not tell", rubric);
  if (verdict === "fail") return facts("\u274C Gate failed", causeBesidesScore(gate), rubric);
  return facts(waiver ? "\u2611\uFE0F Gate passed with a waiver" : "\u2705 Gate passed", rubric);
}
function causeBesidesScore({ findings: findings2, tests, lint }) {
  const blockers = findings2.filter(({ severity }) => severity === "blocker").length;
  const broken = tests?.broken.length ?? 0;
  if (blockers > 0) return plural(blockers, "blocker");
  if (broken > 0) return `${plural(broken, "test")} broken`;
  return lint === "fail" ? "lint fails" : void 0;
}
function overview(record, gate, { items }) {
  const { waiver, sensitivePaths, reasons } = gate;
  const sensitive = sensitivePaths.map(({ path, kind }) => `${code(path, 200)} (${inline(kind, 60)})`);
  const notes = record.kind === "gate" ? [...record.notes, describeLimit(record)].filter((note) => note !== void 0) : [];
  const points = [...reasons, ...notes].map((text) => inline(text));
  return paragraphs(
    waiver && `> **Waived** by ${code(waiver.by, 60)} with the label ${code(waiver.label, 60)}, for commit ${shortCommit(waiver.commit)} only.`,
    points.length === 1 ? points[0] : bullets(points, items),
    sensitive.length > 0 && paragraphs("**Sensitive paths**", bullets(sensitive, Math.min(items, 10)))
  );
}
function findings(record, gate, links, { items }) {
  const weighty = gate.findings.filter(({ severity }) => severity !== "note");
  const blockers = weighty.filter(({ severity }) => severity === "blocker");
  const deciding = blockers.length === 0 && gate.score < gate.minScore ? weighty : blockers;
  const open = deciding.slice(0, Math.min(items, MOST_OPEN_FINDINGS));
  const rest = gate.findings.filter((finding) => !open.includes(finding));
  const options = { most: items, links, commit: record.change?.head };
  return paragraphs(
    open.length > 0 && paragraphs("**Findings**", findingList(open, options)),
    folded(plural(rest.length, open.length > 0 ? "more finding" : "finding"), findingList(rest, options))
  );
}
function testFold(record, { tests, lint = "not-run", output }, detail) {
  const summary = tests && testSummary(tests);
  const title = facts(summary && `Tests: ${summary}`, lint !== "not-run" && `Lint: ${lint}`);
  if (title === "") return outputFold(output, detail.output);
  const content = paragraphs(
    tests && testLists(tests, detail.items),
    outputFold(output, detail.output),
    record.kind === "gate" && describeTime(record)
  );
  return folded(title, content) || title;
}
function rubricFold({ score: total, minScore, dimensions, notes }, { items }) {
  const rows = DIMENSIONS.map((dimension) => {
    const score = dimensions[dimension];
    const light = score >= 80 ? "\u{1F7E2}" : score >= 50 ? "\u{1F7E1}" : "\u{1F534}";
    return [`${light} ${dimension.charAt(0).toUpperCase()}${dimension.slice(1).replace("-", " ")}`, formatScore(score)];
  });
  const limits = notes.map((note) => inline(note));
  return folded(
    `Rubric: ${formatScore(total)}, where ${formatScore(minScore)} is required`,
    table({ header: ["Dimension", "Score"], rows, align: ["left", "right"] }),
    bullets(limits, items)
  );
}
function footer({ change, sandbox, kind }, gate, links) {
  const { size, category, autoMergeEligible } = gate;
  return smallPrint(
    change && `commit ${shortCommit(change.head)}`,
    `${plural(size.files, "file")}, +${size.added} \u2212${size.removed}`,
    CATEGORIES[category],
    autoMergeEligible && "eligible for auto-merge",
    kind === "gate" && sandbox && `sandbox: ${sandbox.kind}`,
    runLink(links)
  );
}

// src/report/markdown/review.ts
var FULL = { findings: Infinity, message: 2e3, reason: 2e3, test: 5e4, items: 100 };
var LEVELS2 = [
  { ...FULL, json: true },
  FULL,
  ...[500, 100, 60, 40].map((findings2) => ({ findings: findings2, message: 600, reason: 300, test: 3e3, items: 20 })),
  ...[40, 25, 15].map((findings2) => ({ findings: findings2, message: 400, reason: 150, test: 0, items: 10 })),
  ...[8, 3, 0].map((findings2) => ({ findings: findings2, message: 200, reason: 0, test: 0, items: 3 }))
];
var ICONS = { clean: "\u2705", findings: "\u{1F50E}", incomplete: "\u26A0\uFE0F", failed: "\u274C" };
var SEVERITIES2 = { critical: "\u{1F534} **Critical**", error: "\u{1F7E0} **Error**", warning: "\u{1F7E1} Warning", info: "\u{1F535} Info" };
var OPEN_GROUPS = { reproduced: "Reproduced", confirmed: "Confirmed", unchecked: "Unchecked" };
function reviewSection(record, review, links = {}) {
  const { tone, text } = reviewHeadline(record, review);
  const body = shortenToFit(
    LEVELS2,
    (detail) => paragraphs(
      facts(...effortFacts(record, review).map((fact) => inline(fact))),
      facts(...countFacts(review)),
      cautionQuote(review, detail),
      findingGroups(record, review, links, detail),
      reviewers(review, detail),
      noteFold(record.notes, detail.items),
      detail.json && review.findings.length > 0 && folded("JSON", codeBlock(JSON.stringify(review, null, 2), "json")),
      footer2(record, links)
    )
  );
  return { kind: "review", headline: `${ICONS[tone]} ${text}`, body };
}
function cautionQuote(review, { items, message }) {
  const cautions = reviewCautions(review).map((caution) => inline(caution, message));
  return bullets(cautions, items).replace(/^(?=.)/gm, "> ");
}
function findingGroups({ change }, { findings: findings2 }, links, detail) {
  const shown = findings2.slice(0, detail.findings);
  const withStatus = (list, wanted) => list.filter(({ status }) => status === wanted);
  const listOf = (status) => bullets(withStatus(shown, status).map((each) => findingItem(each, placeLink(each, links, change?.head), detail)));
  const open = Object.entries(OPEN_GROUPS).map(([status, title]) => {
    const list = listOf(status);
    return list && paragraphs(`**${title}** (${withStatus(findings2, status).length})`, list);
  });
  const hidden = findings2.length - shown.length;
  return paragraphs(
    ...open,
    folded(plural(withStatus(findings2, "disputed").length, "disputed finding"), listOf("disputed")),
    hidden > 0 && `Too long to show in full: ${plural(hidden, "more finding")} in the run's record.`
  );
}
function findingItem(finding, place, detail) {
  const { severity, message, status, test } = finding;
  const evidence = detail.reason === 0 ? [] : evidenceOf(finding);
  const lines = [
    `${SEVERITIES2[severity]} at ${place}: ${inline(message, detail.message)}`,
    ...[foundBy(finding), ...evidence].map((line) => smallPrint(inline(line, Math.max(detail.reason, 150))))
  ].join("<br>");
  if (status !== "reproduced" || test === void 0 || detail.test === 0) return lines;
  const fold = folded(htmlText(test.path, 200), codeBlock(truncate(test.content, detail.test)));
  return paragraphs(lines, fold.replace(/(^|\n)(?!\n)/g, "$1  "));
}
function reviewers(review, { items }) {
  const { rows, ...layout } = reviewerTable(review);
  if (rows.length === 0) return "";
  return table({ ...layout, rows: rows.slice(0, items).map((cells) => cells.map((cell) => inline(cell, 80))) });
}
function footer2({ change, sandbox }, links) {
  return smallPrint(
    change && `commit ${shortCommit(change.head)}`,
    sandbox && `sandbox: ${sandbox.kind}`,
    runLink(links)
  );
}

export {
  findingList,
  testLists,
  outputFold,
  noteFold,
  gateSection,
  reviewSection
};
