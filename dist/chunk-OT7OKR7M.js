import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  ratingsSheet
} from "./chunk-YQ4QQ7MF.js";
import {
  leaderboardSheet
} from "./chunk-UMSYB35I.js";
import {
  listRuns
} from "./chunk-DESFCDL4.js";
import {
  ratings
} from "./chunk-TK6NMP34.js";
import {
  leaderboard
} from "./chunk-PGEHSKIP.js";
import {
  trend
} from "./chunk-KZ75Y6KY.js";
import {
  badge,
  card,
  costChart,
  createPatchReader,
  facts,
  fold,
  list,
  markup,
  renderPage,
  runView,
  summaryTables,
  table,
  taskGrid
} from "./chunk-G5F24QTL.js";
import {
  describeCells,
  summarizeRecord
} from "./chunk-FT2WUZAZ.js";
import {
  RUN_COLUMNS,
  subjectOf
} from "./chunk-L7DPHVWO.js";
import {
  nameWithModel
} from "./chunk-FMQFKZ24.js";
import {
  EMPTY_HISTORY,
  NO_MATCH
} from "./chunk-E2U6K5C3.js";
import {
  runDirectory,
  selectRaces
} from "./chunk-S2I3QHZB.js";
import {
  readRun
} from "./chunk-2YQONQSF.js";
import {
  formatScore,
  formatTime,
  plural
} from "./chunk-MD3NMZMT.js";

// src/report/html/trends.ts
var SHOWN_RUNS = 60;
function trendCards(rows) {
  return markup`<p class="quiet">Mean score run by run, on a scale of 0 to 100.</p><div class="trends">${rows.map(trendCard)}</div>`;
}
function trendCard(row) {
  const points = row.points.slice(-SHOWN_RUNS);
  const scores = points.map(({ meanScore }) => meanScore ?? 0);
  const heights = scores.length === 1 ? [...scores, ...scores] : scores;
  const line = heights.map((score, position) => `${position},${formatScore(100 - score)}`).join(" ");
  const label = `${plural(points.length, "run")}, latest score ${formatScore(scores.at(-1) ?? null)}`;
  return card(
    markup`${nameWithModel(row)} ${badge(row.drift.answer)}`,
    markup`<svg class="spark" role="img" aria-label="${label}" viewBox="0 0 ${heights.length - 1} 100" preserveAspectRatio="none"><polyline points="${line}"/></svg>
<p class="span quiet"><span>${points[0]?.startedAt.slice(0, 10)}</span><span>${points.at(-1)?.startedAt.slice(0, 10)}</span></p>
<p class="quiet">${label}. Lately: ${row.drift.reason}.</p>`
  );
}

// src/report/html/overview.ts
var MOST = { tasks: 200, runs: 1e3, evaluations: 10 };
function overviewSections(overview) {
  const { runs, task, evaluations, ratingsResetAt: resetAt } = overview;
  const board = leaderboard(runs, { task });
  const hasRaces = board.length > 0;
  const standings = hasRaces && [
    table(leaderboardSheet(board), {
      label: "Leaderboard",
      decorate: (text, _, { title }) => title === "Lately" ? badge(text) : void 0
    }),
    card("Solve rate against cost", costChart(board)),
    fold("Ratings", table(ratingsSheet(ratings(runs, { task, resetAt })), { label: "Ratings" }))
  ];
  return [
    { id: "leaderboard", title: "Leaderboard", content: standings },
    { id: "tasks", title: "Tasks", content: hasRaces && recentTasks(overview, board) },
    { id: "trends", title: "Trends", content: hasRaces && trendCards(trend(runs, { task })) },
    { id: "ab", title: "A/B results", content: evaluations.length > 0 && evaluationCards(evaluations) },
    { id: "runs", title: "Runs", content: runs.length > 0 && runTable(overview) }
  ].filter(({ content }) => content !== false);
}
function recentTasks({ runs, task }, setups) {
  const races = selectRaces(runs, { task });
  const names = [...new Set(races.map((race) => race.task).reverse())];
  const shown = new Set(names.slice(0, MOST.tasks));
  const trials = races.filter((race) => shown.has(race.task)).flatMap(({ entries }) => entries).flatMap(({ contender, attempts }) => attempts.map((attempt) => ({ ...attempt, agent: contender.agent })));
  return [
    taskGrid({ setups, cells: describeCells(trials) }),
    names.length > shown.size && facts(`The newest ${shown.size} of ${names.length} tasks.`)
  ];
}
function evaluationCards(runs) {
  return runs.slice(0, MOST.evaluations).map((run) => {
    const summary = summarizeRecord(run);
    return card(
      `With and without ${run.benchmark?.contextFile ?? "a context file"}`,
      facts(subjectOf(run), formatTime(run.startedAt)),
      markup`<p>${summary.conclusion}</p>`,
      summaryTables(summary)
    );
  });
}
function runTable({ runs, opened }) {
  const rows = runs.slice(0, MOST.runs);
  const notes = [
    runs.length > rows.length && `The newest ${rows.length} of ${runs.length} runs.`,
    runs.length > opened.size && `The newest ${opened.size} open here. For any other, run "patchrace results ID --html FILE".`
  ];
  const columns = [...RUN_COLUMNS.slice(1), ...RUN_COLUMNS.slice(0, 1)];
  return table(
    { columns, rows, notes },
    {
      label: "Runs",
      decorate(text, { id }, { title }) {
        if (title === "Run") return markup`<code class="quiet">${text}</code>`;
        return title === "Task" && opened.has(id) ? markup`<a href="#run-${id}">${text}</a>` : void 0;
      }
    }
  );
}

// src/report/html/dashboard.ts
var MOST_OPENED_RUNS = 100;
async function renderDashboard(history, options = {}) {
  const { title = "Agents on this repository", task, last, contextEval } = options;
  const runs = listRuns(history.records, { task, limit: last });
  const opened = new Set(runs.slice(0, MOST_OPENED_RUNS).map(({ id }) => id));
  const stored = runs.filter(({ id, kind }) => kind === "context-eval" && id !== contextEval?.id);
  const evaluations = contextEval ? [contextEval, ...stored] : stored;
  const sections = overviewSections({ runs, task, evaluations, opened, ratingsResetAt: history.ratingsResetAt });
  const readPatch = createPatchReader();
  const views = [];
  for (const id of opened) {
    const view = await runView(await readRun(runDirectory(history, id)), readPatch);
    views.push(
      markup`<section class="run" id="run-${id}" tabindex="-1"><p><a href="#runs">← All runs</a></p>${view}</section>\n`
    );
  }
  const overview = [
    markup`<h1>${title}</h1>`,
    introduction(runs, history, task),
    list(
      history.skipped.map(({ id, reason }) => `Passed over ${id}: its record ${reason}.`),
      "notes"
    ),
    sections.map(
      (section) => markup`<section id="${section.id}"><h2>${section.title}</h2>${section.content}</section>\n`
    )
  ];
  return renderPage({ title, navigation: sections, body: markup`<div class="overview">${overview}</div>${views}` });
}
function introduction(runs, { records }, task) {
  const [newest, oldest] = [runs[0], runs.at(-1)];
  if (newest && oldest) {
    const period = `${formatTime(oldest.startedAt)} to ${formatTime(newest.startedAt)}`;
    return facts(plural(runs.length, "run"), task !== void 0 && `task ${task}`, period);
  }
  const advice = (records.length === 0 ? EMPTY_HISTORY : NO_MATCH).split("\n").map((line) => {
    const parts = line.split("`").map((part, position) => position % 2 === 1 ? markup`<code>${part}</code>` : part);
    return markup`<p>${parts}</p>`;
  });
  return card("Nothing to show yet", advice);
}

export {
  renderDashboard
};
