import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  findingList,
  gateSection,
  noteFold,
  outputFold,
  reviewSection,
  testLists
} from "./chunk-CSE4J5DV.js";
import {
  SCOREBOARD,
  SEVERAL_RUNS_NOTE,
  benchmarkSection,
  reasonsOf,
  renderSections,
  runLink,
  scoreParts,
  shortCommit,
  shortenToFit,
  tokenSummary
} from "./chunk-FT2WUZAZ.js";
import {
  code,
  codeBlock,
  diffBlock,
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
  showsNoBug,
  standings,
  winningAttempt
} from "./chunk-IMPAG4EP.js";
import {
  readRunFile
} from "./chunk-2YQONQSF.js";
import {
  PULL_REQUEST_ENTRY,
  describeLimit,
  describeTime,
  formatCost,
  formatCostWithSource,
  formatScore,
  formatSeconds,
  isRanked,
  listSome,
  plural,
  truncate
} from "./chunk-MD3NMZMT.js";

// src/report/markdown/race-verdict.ts
var LONGEST_NAME = 80;
function raceVerdictText(record) {
  const winner = winningAttempt(record);
  if (winner !== void 0) return aboutWinner(winner);
  const judged = (record.attempts ?? []).filter(
    ({ agent, outcome }) => agent !== PULL_REQUEST_ENTRY && isRanked(outcome)
  );
  if (judged.length === 0) {
    return record.interrupted ? { headline: "\u23F9\uFE0F Race cancelled", explanation: "No agent had finished." } : { headline: "\u26A0\uFE0F Race could not tell", explanation: "No agent could be judged, so nobody won or lost." };
  }
  if (showsNoBug(record)) {
    return {
      headline: "\u2705 Race: no bug shown",
      explanation: "The agents looked for bugs in this change, and none showed one with a test. There is no winner."
    };
  }
  return { headline: "\u{1F3C1} Race: no winner", explanation: "No patch did the task with every check green." };
}
function aboutWinner({ agent, outcome, tests, verify }) {
  const name = inline(agent, LONGEST_NAME);
  if (outcome !== "solved") {
    return {
      headline: `\u{1F3C1} Race winner: ${name} (unproven)`,
      explanation: "Its patch keeps every check green, but no test shows a gain. Read it before you take it."
    };
  }
  const gains = [
    tests.fixed.length > 0 && `fixes ${plural(tests.fixed.length, "failing test")}`,
    tests.proof.length > 0 && `adds ${plural(tests.proof.length, "test that fails", "tests that fail")} without it`,
    verify === "pass" && "passes the hidden tests"
  ].filter(Boolean);
  return {
    headline: `\u{1F3C6} Race winner: ${name}`,
    explanation: `Its patch ${gains.join(", ") || "solves the task"} and breaks nothing.`
  };
}
function raceCautions(record) {
  const { attempts = [], interrupted, budget } = record;
  return [
    interrupted && "The run was cancelled. These are the results that had finished.",
    ...outdatedTestClaims(attempts),
    attempts.some(({ tests }) => tests.evidence === "exit-code") && "The evidence is weaker than usual: single test results could not be read, so only the exit code counts.",
    budget && budget.spentUsd >= budget.maxUsd && `The budget of ${formatCost({ usd: budget.maxUsd, source: "reported" })} was used up.`,
    budget && budget.unknownCost.length > 0 && `The budget could not count ${inline(listSome(budget.unknownCost))}, whose cost is unknown.`
  ].filter((caution) => typeof caution === "string");
}
function outdatedTestClaims(attempts) {
  const claims = attempts.filter(({ outdatedTests = [] }) => outdatedTests.length > 0).map(({ agent, outdatedTests = [] }) => {
    const files = listSome(outdatedTests.map((path) => code(path, 200)));
    return `**Is a test outdated?** ${inline(agent, LONGEST_NAME)} changed only expected values, in ${files}. That cannot win, but if the new behaviour is intended, its patch is the update.`;
  });
  return [...new Set(claims)];
}

// src/report/markdown/race-table.ts
var OUTCOME_MARKS = {
  solved: "\u2705",
  passed: "\u2611\uFE0F",
  failed: "\u274C",
  "no-change": "\u2796",
  disqualified: "\u{1F6AB}",
  error: "\u26A0\uFE0F",
  stopped: "\u23F9\uFE0F"
};
function raceTable(rows, winner, most) {
  const scoreboard = table({
    header: SCOREBOARD.map(({ title }) => title),
    align: SCOREBOARD.map(({ align }) => align ?? "left"),
    rows: rows.slice(0, most).map((standing) => cells(standing, standing.agent === winner))
  });
  return paragraphs(
    scoreboard,
    rows.length > most && `${rows.length - most} more are in the record.`,
    rows.some(({ attempts }) => attempts.length > 1) && `<sub>${SEVERAL_RUNS_NOTE}</sub>`
  );
}
function cells(standing, won) {
  const [, outcome = "", ...figures] = SCOREBOARD.map(({ cell }) => cell(standing));
  const name = inline(standing.agent, LONGEST_NAME);
  return [won ? `**${name}**` : name, `${OUTCOME_MARKS[standing.best.outcome]} ${outcome}`, ...figures.map(figure)];
}
function figure(text) {
  return text.replace("<", "&lt;").replace("~", "\u2248");
}

// src/report/markdown/race-entry.ts
function raceEntry(standing, { patch, history }, detail) {
  const { agent, attempts, best } = standing;
  const { rubric, answer } = best;
  const reasons = reasonsOf(best).map((reason) => inline(reason));
  const findings = rubric?.findings ?? [];
  return folded(
    facts(`<b>${htmlText(agent, LONGEST_NAME)}</b>: ${best.outcome}`, history && `so far ${htmlText(history, 100)}`),
    agent === PULL_REQUEST_ENTRY && "The pull request's own patch, judged like the others. It cannot win.",
    bullets(reasons, Math.max(detail.items, 3)) || "No reason was recorded.",
    attempts.length > 1 && runTable(attempts, detail.items),
    testLists(best.tests, detail.items),
    findings.length > 0 && paragraphs("**Rubric findings**", findingList(findings, { most: detail.items })),
    patchBlock(best, patch, detail.patch),
    outputFold(best.output, detail.output),
    detail.output > 0 && answer && folded("What the agent said", codeBlock(truncate(answer, detail.output))),
    smallPrint(best.model && `model ${code(best.model, 80)}`, tokenSummary(best), scoreParts(best))
  );
}
function runTable(attempts, most) {
  const rows = attempts.toSorted((left, right) => left.trial - right.trial).slice(0, most).map(({ trial, outcome, score, seconds, cost }) => [
    String(trial),
    outcome,
    formatScore(score),
    formatSeconds(seconds),
    figure(formatCostWithSource(cost))
  ]);
  return table({ header: ["Run", "Outcome", "Score", "Time", "Cost"], rows });
}
function patchBlock({ patchFile }, patch, characters) {
  if (!patch || patchFile === null) return "";
  const readable = patch.replace(/^GIT binary patch\n[^]*?(?=^diff --git |$(?![^]))/gm, "(binary content)\n");
  if (readable === patch && patch.length <= characters) return diffBlock(patch);
  const shown = readable.slice(0, readable.lastIndexOf("\n", characters) + 1);
  return paragraphs(
    shown && diffBlock(shown),
    `*${shown ? "This is only part of the patch. The whole" : "The patch"} is ${code(patchFile, 200)}, beside the record.*`
  );
}

// src/report/markdown/race.ts
var LEVELS = [
  { items: 200, output: 8e3, patch: 1e5, winnerPatch: 4e5, entries: 100, rows: 100 },
  { items: 20, output: 2e3, patch: 1e4, winnerPatch: 2e4, entries: 50, rows: 50 },
  { items: 10, output: 1e3, patch: 3e3, winnerPatch: 12e3, entries: 50, rows: 50 },
  { items: 5, output: 0, patch: 1e3, winnerPatch: 6e3, entries: 50, rows: 50 },
  { items: 2, output: 0, patch: 0, winnerPatch: 3e3, entries: 20, rows: 30 },
  { items: 1, output: 0, patch: 0, winnerPatch: 1e3, entries: 3, rows: 20 },
  { items: 1, output: 0, patch: 0, winnerPatch: 0, entries: 0, rows: 5 }
];
var TASKS = {
  fix: "fix this change",
  improve: "improve this change",
  replay: "replay this change without seeing it",
  file: "from a task file"
};
function raceSection(record, extras = {}) {
  const { links = {}, patches, agentRecords, offer } = extras;
  const { headline, explanation } = raceVerdictText(record);
  const rows = standings(record.attempts ?? []);
  const [task] = record.tasks ?? [];
  const cautions = [describeLimit(record), ...raceCautions(record)].filter((caution) => caution !== void 0);
  const body = shortenToFit(LEVELS, (detail) => {
    const entries = rows.slice(0, detail.entries).map((row) => {
      const known = { patch: patches?.get(row.best.patchFile ?? ""), history: agentRecords?.get(row.agent) };
      return raceEntry(row, known, row.agent === record.winner ? { ...detail, patch: detail.winnerPatch } : detail);
    });
    return paragraphs(
      [explanation, offer && offerText(offer)].filter(Boolean).join(" "),
      rows.length > 0 && raceTable(rows, record.winner, detail.rows),
      ...cautions.slice(0, detail.items + 2).map((caution) => `> ${caution}`),
      ...entries,
      task && disagreementFold(task, detail.items),
      task && taskFold(record, task),
      noteFold(record.notes, Math.max(detail.items, 3)),
      footer(record, links)
    );
  });
  return { kind: "race", headline, body };
}
function offerText(offer) {
  return "url" in offer ? `It is [ready to merge](${offer.url}) into this branch.` : inline(offer.refusal);
}
function disagreementFold({ disagreements = [] }, most) {
  if (disagreements.length === 0) return "";
  const names = (agents) => inline(listSome(agents, 6)) || "nobody";
  const items = disagreements.map(
    ({ test, author, passes, fails }) => `${code(test, 200)} by ${inline(author, LONGEST_NAME)} passes for ${names(passes)} and fails for ${names(fails)}.`
  );
  return folded(
    `The entries disagree on ${plural(disagreements.length, "test")}`,
    "Each entry's new tests were run against the others. This does not count towards the score.",
    bullets(items, most)
  );
}
function taskFold(record, { name, mode, reason, commands, startCommit }) {
  const { sandbox } = record;
  return folded(
    `Task: ${TASKS[mode]}`,
    bullets(
      [
        `${code(name, 200)}, starting at ${shortCommit(startCommit)}`,
        reason && inline(reason),
        ...Object.entries(commands).map(([purpose, line]) => `The ${purpose} command: ${code(line, 300)}`),
        describeTime(record),
        sandbox?.note && `Sandbox: ${inline(sandbox.note)}`
      ].filter((item) => typeof item === "string")
    )
  );
}
function footer({ change, sandbox, seconds }, links) {
  return smallPrint(
    change && `commit ${shortCommit(change.head)}`,
    formatSeconds(seconds),
    sandbox && `sandbox: ${sandbox.kind}`,
    runLink(links)
  );
}

// src/report/markdown/record.ts
var LARGEST_PATCH_BYTES = 10 * 2 ** 20;
async function renderMarkdown(source) {
  if (!("record" in source)) return renderSections(recordSections(source));
  return renderSections(recordSections(source.record, { patches: await readShownPatches(source) }));
}
function recordSections(record, extras = {}) {
  const { links } = extras;
  const sections = [];
  if (record.gate) sections.push(gateSection(record, record.gate, links));
  if (record.kind === "race") sections.push(raceSection(record, extras));
  if (record.review) sections.push(reviewSection(record, record.review, links));
  if (record.benchmark) sections.push(benchmarkSection(record, links));
  return sections;
}
async function readShownPatches(saved) {
  const patches = /* @__PURE__ */ new Map();
  if (saved.record.kind !== "race") return patches;
  for (const { best } of standings(saved.record.attempts ?? [])) {
    if (best.patchFile === null) continue;
    const patch = await readRunFile(saved, best.patchFile, { maxBytes: LARGEST_PATCH_BYTES }).catch(() => void 0);
    if (patch !== void 0) patches.set(best.patchFile, patch.toString());
  }
  return patches;
}

export {
  renderMarkdown,
  recordSections,
  readShownPatches
};
