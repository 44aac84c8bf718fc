import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  SCOREBOARD,
  describeDisagreements,
  raceHeadline,
  reasonsOf
} from "./chunk-FT2WUZAZ.js";
import {
  renderTable
} from "./chunk-HBYJQ6XF.js";
import {
  standings,
  winningAttempt
} from "./chunk-IMPAG4EP.js";
import {
  listSome,
  notesWithTime,
  oneLine,
  require_picocolors
} from "./chunk-MD3NMZMT.js";
import {
  __toESM
} from "./chunk-ZLRVVXF5.js";

// src/report/terminal/race.ts
var import_picocolors = __toESM(require_picocolors(), 1);
import { join } from "node:path";
var MOST_FINDINGS = 5;
var OUTCOME_COLORS = {
  solved: "green",
  passed: "cyan",
  failed: "red",
  "no-change": "dim",
  disqualified: "red",
  error: "yellow",
  stopped: "dim"
};
function renderRace({ record, directory }, { color }) {
  const colors = import_picocolors.default.createColors(color);
  const rows = standings(record.attempts ?? []);
  const [task] = record.tasks ?? [];
  const patchFile = winningAttempt(record)?.patchFile;
  const scoreboard = renderTable({
    header: SCOREBOARD.map(({ title }) => title),
    align: SCOREBOARD.map(({ align }) => align ?? "left"),
    rows: rows.map((row) => cells(row, colors))
  });
  const disagreements = task ? describeDisagreements(task).map(oneLine) : [];
  const notes = [...notesWithTime(record), ...record.sandbox ? [record.sandbox.note] : []];
  const blocks = [
    [
      colors.bold(oneLine(raceHeadline(record))),
      task && oneLine(`Task ${task.name}, mode ${task.mode}. ${task.reason ?? ""}`)
    ],
    [rows.length > 0 && scoreboard],
    ...rows.map(({ agent, best }) => [
      colors.bold(oneLine(agent)),
      ...explain(best).map((line) => `  ${oneLine(line)}`)
    ]),
    disagreements.slice(0, 10),
    notes.map((note) => colors.dim(oneLine(note))),
    [patchFile && `Winning patch: ${oneLine(join(directory, patchFile))}`, `Results: ${oneLine(directory)}`]
  ];
  return blocks.map((lines) => lines.filter(Boolean).join("\n")).filter(Boolean).join("\n\n");
}
function cells(standing, colors) {
  const [name = "", outcome, ...figures] = SCOREBOARD.map(({ cell }) => oneLine(cell(standing)));
  return [name, colors[OUTCOME_COLORS[standing.best.outcome]](outcome), ...figures];
}
function explain(attempt) {
  const { tests, rubric } = attempt;
  const findings = (rubric?.findings ?? []).filter(({ severity }) => severity !== "note");
  return [
    ...reasonsOf(attempt),
    ...tests.flaky.length > 0 ? [`Flaky and left out: ${listSome(tests.flaky)}.`] : [],
    ...findings.slice(0, MOST_FINDINGS).map(
      ({ severity, path, line, message, rule }) => `${severity} ${path}${line ? `:${line}` : ""}: ${message} (${rule})`
    ),
    ...findings.length > MOST_FINDINGS ? [`${findings.length - MOST_FINDINGS} more findings are in the record.`] : []
  ];
}

export {
  renderRace
};
