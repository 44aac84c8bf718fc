import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  SCOREBOARD,
  SEVERAL_RUNS_NOTE,
  bySeverity,
  cautionsOf,
  comparisonSheet,
  countFacts,
  describeDisagreements,
  describeScope,
  effortFacts,
  evidenceOf,
  foundBy,
  raceHeadline,
  reasonsOf,
  reviewCautions,
  reviewHeadline,
  scoreParts,
  setupSheet,
  summarizeRecord,
  taskSheet,
  testGroups,
  titleOf,
  tokenSummary
} from "./chunk-FT2WUZAZ.js";
import {
  subjectOf
} from "./chunk-L7DPHVWO.js";
import {
  formatInterval
} from "./chunk-FMQFKZ24.js";
import {
  standings
} from "./chunk-IMPAG4EP.js";
import {
  taskNames
} from "./chunk-K3VPSSNJ.js";
import {
  readRunFile
} from "./chunk-2YQONQSF.js";
import {
  groupBy
} from "./chunk-56O5VIGJ.js";
import {
  DIMENSIONS,
  VERSION,
  assetPath,
  errorMessage,
  formatCost,
  formatCostWithSource,
  formatPercent,
  formatScore,
  formatSeconds,
  formatTime,
  headAndTail,
  listSome,
  notesWithTime,
  oneLine,
  parseDiff,
  spellInvisible,
  truncate,
  visibleText
} from "./chunk-MD3NMZMT.js";

// src/report/html/markup.ts
var Markup = class {
  source;
  constructor(source) {
    this.source = source;
  }
};
function markup(strings, ...values) {
  return new Markup(strings.map((text, position) => text + render(values[position])).join(""));
}
function render(content) {
  if (content instanceof Markup) return content.source;
  if (content === false || content === null || content === void 0) return "";
  if (typeof content === "object") return content.map(render).join("");
  return visibleText(String(content)).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

// src/report/html/blocks.ts
var MOST_ITEMS = 50;
var LONGEST_OUTPUT = 8e3;
var TONES = {
  good: ["solved", "pass", "steady", "confirmed"],
  fair: ["passed", "note", "info"],
  bad: ["failed", "fail", "disqualified", "dropped", "blocker", "critical", "reproduced"],
  doubt: ["error", "unknown", "warning"]
};
function badge(word, label = word) {
  const [tone = "plain"] = Object.entries(TONES).find(([, words]) => words.includes(word)) ?? [];
  return markup`<span class="badge ${tone}">${label}</span>`;
}
function list(items, className = "") {
  const more = items.length - MOST_ITEMS;
  const shown = [...items.slice(0, MOST_ITEMS), ...more > 0 ? [`${more} more are in the record.`] : []];
  return items.length > 0 && markup`<ul class="${className}">${shown.map((item) => markup`<li>${item}</li>`)}</ul>`;
}
function fold(summary, content, isOpen = false) {
  return markup`<details${isOpen && " open"}><summary>${summary}</summary>${content}</details>`;
}
function textFold(summary, text) {
  return !!text?.trim() && fold(summary, markup`<pre tabindex="0">${headAndTail(text, LONGEST_OUTPUT)}</pre>`);
}
function facts(...items) {
  const given = items.filter(Boolean);
  return given.length > 0 && markup`<p class="quiet">${given.join(" \xB7 ")}</p>`;
}
function card(title, ...content) {
  return markup`<div class="card"><h3>${title}</h3>${content}</div>`;
}

// src/report/html/cost-chart.ts
var TICKS = [0, 0.25, 0.5, 0.75, 1];
var COLOURS = 6;
function costChart(rows) {
  const points = rows.flatMap((row) => toPoint(row) ?? []);
  const leftOut = rows.filter((row) => toPoint(row) === void 0).map(({ agent }) => agent);
  const note = leftOut.length > 0 && facts(`Not drawn, for want of a cost or a result: ${listSome(leftOut, 10)}.`);
  if (points.length === 0) return note;
  const widest = axisEnd(Math.max(...points.map(({ usd }) => usd)));
  const axes = TICKS.map(
    (tick) => markup`<line class="rule" x1="0" x2="100%" y1="${percent(1 - tick)}" y2="${percent(1 - tick)}"/>
<text x="-8" y="${percent(1 - tick)}" dy="4" text-anchor="end">${formatPercent(tick)}</text>
<text x="${percent(tick)}" y="100%" dy="24" text-anchor="middle">${formatCost({ usd: tick * widest, source: "priced" })}</text>`
  );
  const legend = points.map(
    ({ name, caption }, position) => markup`<li><span class="key series-${position % COLOURS}">${position + 1}</span><span>${name}<br><span class="quiet">${caption}</span></span></li>`
  );
  return markup`<figure class="chart"><div class="plot"><svg role="img" aria-label="Solve rate against cost. The list beside it gives the values.">${axes}${points.map(
    (point, position) => marker(point, position, widest)
  )}</svg><p class="quiet">Mean cost of an attempt. Bars are 95% intervals.</p></div><ol class="legend">${legend}</ol></figure>${note}`;
}
function toPoint({ agent, solveRate: rate, solveRateInterval: interval, meanCost }) {
  if (rate === null || interval === null || meanCost.usd === null) return void 0;
  const caption = `${formatPercent(rate)} (${formatInterval(interval, formatPercent)}) at ${formatCost(meanCost)}`;
  return { name: agent, usd: meanCost.usd, rate, ...interval, caption };
}
function marker({ name, usd, rate, low, high, caption }, position, widest) {
  const [x, y] = [percent(usd / widest), percent(1 - rate)];
  const side = position % 2 === 0 ? 1 : -1;
  return markup`<g class="marker series-${position % COLOURS}"><title>${name}: ${caption}</title>
<line x1="${x}" x2="${x}" y1="${percent(1 - low)}" y2="${percent(1 - high)}"/><circle cx="${x}" cy="${y}" r="5"/>
<text x="${x}" y="${y}" dx="${side * 14}" dy="4" text-anchor="middle">${position + 1}</text></g>`;
}
function axisEnd(value) {
  if (value === 0) return 1;
  const magnitude = 10 ** Math.floor(Math.log10(value));
  return magnitude * ([2, 4, 6, 8].find((step) => step * magnitude > value * 1.05) ?? 12);
}
function percent(fraction) {
  return `${(fraction * 100).toFixed(2)}%`;
}

// src/report/html/evidence.ts
var MOST_UNFOLDED = 5;
function testLists(tests) {
  return testGroups(tests).map(
    ({ title, names }) => fold(`${title} (${names.length})`, list(names, "tests"), names.length <= MOST_UNFOLDED)
  );
}
function findingList(findings) {
  const items = bySeverity(findings).map(({ severity, path, line, message, rule, harm, remedy }) => {
    const place = path !== "" && markup`<code>${path}${line !== void 0 && `:${line}`}</code>`;
    return markup`${badge(severity)} ${place} ${message} <span class="quiet">${harm} ${remedy} (${rule})</span>`;
  });
  return list(items, "findings");
}

// src/report/html/gate.ts
function gateCard(gate) {
  const { verdict, score, minScore, waiver, dimensions } = gate;
  return card(
    markup`Gate ${badge(verdict)} <span class="quiet">score ${formatScore(score)}, needs ${formatScore(minScore)}</span>`,
    waiver && markup`<p>Waived by ${waiver.by} with the label “${waiver.label}”.</p>`,
    list(gate.reasons, "reasons"),
    findingList(gate.findings),
    gate.tests && testLists(gate.tests),
    textFold("Output", gate.output),
    facts(...DIMENSIONS.map((name) => `${name.replace("-", " ")} ${formatScore(dimensions[name])}`)),
    list(gate.notes, "notes")
  );
}

// src/report/html/page.ts
import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
async function renderPage({ title, navigation = [], body }) {
  const [style, script] = await Promise.all([readAsset("page.css"), readAsset("page.js")]);
  const policy = `default-src 'none'; base-uri 'none'; img-src data:; style-src ${digest(style)}; script-src ${digest(script)}`;
  const links = navigation.map((section) => markup`<a href="#${section.id}">${section.title}</a>`);
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${new Markup(style)}</style>
</head>
<body>
<header class="bar"><b class="brand">patchrace</b><nav aria-label="Sections">${links}</nav><button id="theme" type="button" hidden></button></header>
<main>${body}</main>
<footer>Made by patchrace ${VERSION}. Times are in UTC.</footer>
<script>${new Markup(script)}</script>
</body>
</html>
`.source;
}
async function readAsset(name) {
  return (await readFile(assetPath(`report/${name}`), "utf8")).replaceAll("\r\n", "\n");
}
function digest(text) {
  return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
}

// src/report/html/patch.ts
var LARGEST_PATCH_BYTES = 10 * 2 ** 20;
var LONGEST_LINE = 1e3;
var MOST_LINES = { patch: 1500, page: 6e4 };
var MARKS = { added: "+", removed: "\u2212", context: " " };
function createPatchReader() {
  let allowance = MOST_LINES.page;
  return async (run, path) => {
    const where = markup`<p class="quiet">The whole patch is <code>${path}</code>, beside the record.</p>`;
    if (allowance <= 0) return where;
    let files;
    try {
      files = parseDiff(await readRunFile(run, path, { maxBytes: LARGEST_PATCH_BYTES }));
    } catch (error) {
      return markup`<p class="quiet">The patch is not shown. ${errorMessage(error)}</p>`;
    }
    const shown = [];
    let room = Math.min(allowance, MOST_LINES.patch);
    for (const file of files) {
      const lines = file.hunks.flatMap((hunk, position) => position === 0 ? hunk.lines : [void 0, ...hunk.lines]);
      if (room > 0) shown.push(fileBlock(file, lines.slice(0, room)));
      allowance -= Math.max(0, Math.min(room, lines.length + 1));
      room -= lines.length + 1;
    }
    return [shown, room < -1 && where];
  };
}
function fileBlock({ path, oldPath, status, kind, mode, oldMode }, lines) {
  const remarks = [
    status !== "modified" && (oldPath === path ? status : `${status} from ${oldPath}`),
    kind !== "text" && kind,
    mode && oldMode && mode !== oldMode && `mode ${oldMode} to ${mode}`
  ].filter(Boolean);
  const code = lines.length > 0 && markup`<pre tabindex="0"><code>${lines.map(lineRow)}</code></pre>`;
  return markup`<div class="file"><p><code>${spellInvisible(path)}</code> <span class="quiet">${remarks.join(", ")}</span></p>${code}</div>`;
}
function lineRow(line) {
  if (line === void 0) return markup`<span class="gap">⋯</span>`;
  const text = truncate(spellInvisible(line.text.replace(/\r$/, "")), LONGEST_LINE);
  return markup`<span class="${line.kind}" data-line="${line.number}">${MARKS[line.kind]} ${text}</span>`;
}

// src/report/html/table.ts
var LONGEST_UNWRAPPED = 40;
function table({ columns, rows, notes = [] }, { label, decorate }) {
  const head = columns.map(
    ({ title, align }) => markup`<th scope="col"${align && markup` class="number"`}>${title}</th>`
  );
  const body = rows.map((row) => {
    const cells = columns.map((column, position) => {
      const text = oneLine(column.cell(row));
      const content = decorate?.(text, row, column, position) ?? text;
      if (column.align === void 0)
        return markup`<td${text.length > LONGEST_UNWRAPPED && markup` class="long"`}>${content}</td>`;
      return markup`<td class="number" data-value="${sortValue(column, row, text)}">${content}</td>`;
    });
    return markup`<tr>${cells}</tr>\n`;
  });
  return markup`<div class="sheet" role="region" aria-label="${label}" tabindex="0"><table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>${list(
    notes.filter((note) => note !== false),
    "notes"
  )}`;
}
function sortValue({ sortBy }, row, text) {
  const value = sortBy ? sortBy(row) : Number.parseFloat(text.replace(/^[<>~]/, ""));
  return Number.isNaN(value) ? null : value;
}

// src/report/html/race.ts
async function raceBoard(run, { task, attempts }, readPatch) {
  const rows = standings(attempts);
  const scoreboard = table(
    { columns: SCOREBOARD, rows, notes: [rows.some((row) => row.attempts.length > 1) && SEVERAL_RUNS_NOTE] },
    {
      label: "Scoreboard",
      decorate: (text, { best }, { title }) => title === "Outcome" ? badge(best.outcome, text) : void 0
    }
  );
  const entries = [];
  for (const row of rows) entries.push(await entry(run, row, readPatch));
  return [
    task && facts(`Mode ${task.mode}`, task.reason, task.commands.test && `Tests: ${task.commands.test}`),
    rows.length > 0 && scoreboard,
    list(task ? describeDisagreements(task) : []),
    markup`<div class="entries">${entries}</div>`
  ];
}
async function entry(run, { agent, attempts, best }, readPatch) {
  const details = await attemptDetails(run, best, readPatch);
  const otherRuns = [];
  for (const other of attempts.filter((attempt) => attempt !== best)) {
    const summary = markup`Run ${other.trial} ${badge(other.outcome)} ${formatScore(other.score)}`;
    otherRuns.push(fold(summary, await attemptDetails(run, other, readPatch)));
  }
  return markup`<article class="card"><h3>${agent} ${badge(best.outcome)}</h3>${details}${otherRuns}</article>`;
}
async function attemptDetails(run, attempt, readPatch) {
  const { model, seconds, cost, tests, rubric, patchFile, output, answer } = attempt;
  return [
    list(reasonsOf(attempt), "reasons"),
    testLists(tests),
    findingList(rubric?.findings ?? []),
    patchFile !== null && await readPatch(run, patchFile),
    textFold("Test output", output),
    textFold("What the agent said", answer),
    facts(
      model,
      formatSeconds(seconds),
      `cost ${formatCostWithSource(cost)}`,
      tokenSummary(attempt),
      scoreParts(attempt)
    )
  ];
}

// src/report/html/review.ts
function reviewCard(record, review) {
  return card(
    "Findings",
    facts(...effortFacts(record, review), ...countFacts(review)),
    list(reviewCautions(review)),
    list(review.findings.map(findingItem), "findings")
  );
}
function findingItem(finding) {
  const { severity, status, path, line, message, test } = finding;
  const evidence = [
    list([foundBy(finding), ...evidenceOf(finding)], "notes"),
    test && textFold(test.path, test.content)
  ];
  return markup`${badge(severity)} ${badge(status)} <code>${path}:${line}</code> ${message}${evidence}`;
}

// src/report/html/statistics.ts
var SHADES = 4;
function summaryTables(summary) {
  return [
    table(setupSheet(summary), { label: "Setups" }),
    summary.comparisons.length > 0 && table(comparisonSheet(summary), { label: "Comparisons" })
  ];
}
function taskGrid(results) {
  return table(taskSheet(results), {
    label: "Tasks by setup",
    decorate(text, row, { sortBy }) {
      const rate = sortBy?.(row) ?? null;
      return rate === null ? void 0 : markup`<span class="heat heat-${Math.round(rate * SHADES)}">${text}</span>`;
    }
  });
}

// src/report/html/run.ts
async function renderRunReport(run) {
  return renderPage({ title: `${subjectOf(run.record)} \xB7 patchrace`, body: await runView(run, createPatchReader()) });
}
async function runView(run, readPatch) {
  const { record } = run;
  const { id, kind, startedAt, seconds, change, gate, review, sandbox, tasks = [], attempts = [] } = record;
  return [
    markup`<p class="eyebrow">${kind} · ${subjectOf(record)}</p><h1>${headline(record)}</h1>`,
    facts(
      formatTime(startedAt),
      formatSeconds(seconds),
      change?.pullRequest !== void 0 && `pull request ${change.pullRequest}`,
      change && `commit ${change.head.slice(0, 7)}`,
      `run ${id}`
    ),
    kind === "race" && await raceBoard(run, { task: tasks[0], attempts }, readPatch),
    isBenchmark(record) && await benchmarkView(run, readPatch),
    review && reviewCard(record, review),
    gate && gateCard(gate),
    list([...isBenchmark(record) ? [] : notesWithTime(record), ...sandbox ? [sandbox.note] : []], "notes")
  ];
}
function isBenchmark({ kind }) {
  return kind === "benchmark" || kind === "context-eval";
}
function headline(record) {
  if (record.kind === "race") return raceHeadline(record);
  if (isBenchmark(record)) return `${titleOf(record)}: ${describeScope(record)}`;
  return record.review ? reviewHeadline(record, record.review).text : "Gate";
}
async function benchmarkView(run, readPatch) {
  const { record } = run;
  const summary = summarizeRecord(record);
  const byTask = groupBy(record.attempts ?? [], ({ task }) => task);
  const boards = [];
  for (const name of taskNames(record)) {
    const task = record.tasks?.find((each) => each.name === name);
    boards.push(fold(name, await raceBoard(run, { task, attempts: byTask.get(name) ?? [] }, readPatch)));
  }
  return [
    markup`<p class="lead">${summary.conclusion}</p>`,
    list(cautionsOf(record)),
    summaryTables(summary),
    card("Solve rate against cost", costChart(summary.setups)),
    markup`<h2>Tasks</h2>${taskGrid(summary)}<h2>Patches</h2><div class="boards">${boards}</div>`
  ];
}

export {
  markup,
  badge,
  list,
  fold,
  facts,
  card,
  costChart,
  renderPage,
  createPatchReader,
  table,
  summaryTables,
  taskGrid,
  renderRunReport,
  runView
};
