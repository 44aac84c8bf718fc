import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  trend
} from "./chunk-KZ75Y6KY.js";
import "./chunk-EAGGS6XZ.js";
import {
  nameWithModel,
  renderSheet
} from "./chunk-FMQFKZ24.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-HBYJQ6XF.js";
import {
  addHistoryFlags,
  parsePositiveCount,
  printAnswer,
  timeAgo,
  withHistory
} from "./chunk-T6QY7EGW.js";
import "./chunk-E2U6K5C3.js";
import "./chunk-S2I3QHZB.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-ABVT7Y3L.js";
import "./chunk-2YQONQSF.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-KX7FDV7F.js";
import "./chunk-SML4L5V2.js";
import "./chunk-56O5VIGJ.js";
import {
  examples,
  formatOption,
  formatScore,
  formatTime,
  listSome
} from "./chunk-MD3NMZMT.js";
import "./chunk-ZLRVVXF5.js";

// src/report/history/trend.ts
var BARS = "\u2581\u2582\u2583\u2584\u2585\u2586\u2587\u2588";
var SHOWN_RUNS = 20;
var OVERVIEW = [
  { title: "Setup", cell: nameWithModel },
  { title: "Runs", align: "right", cell: ({ points }) => String(points.length) },
  { title: "Scores", cell: ({ points }) => points.slice(-SHOWN_RUNS).map(bar).join("") },
  { title: "Latest", align: "right", cell: ({ points }) => formatScore(points.at(-1)?.meanScore ?? null) },
  { title: "Lately", cell: ({ drift }) => `${drift.answer}: ${drift.reason}` }
];
var RUNS = [
  { title: "Started (UTC)", cell: ({ startedAt }) => formatTime(startedAt) },
  { title: "Task", cell: ({ tasks }) => listSome(tasks, 2) },
  { title: "Solved", align: "right", cell: ({ solved, attempts }) => `${solved}/${attempts}` },
  { title: "Score", align: "right", cell: ({ meanScore }) => formatScore(meanScore) }
];
function renderTrend(rows, format) {
  const notes = [`Each bar is one of the last ${SHOWN_RUNS} runs, oldest first, on a scale of 0 to 100.`];
  const overview = renderSheet({ columns: OVERVIEW, rows, notes }, format);
  const [only, ...others] = rows;
  if (only === void 0 || others.length > 0) return overview;
  return `${overview}

${renderSheet({ columns: RUNS, rows: only.points.slice(-SHOWN_RUNS) }, format)}`;
}
function bar({ meanScore }) {
  return BARS.charAt(Math.round((meanScore ?? 0) / 100 * (BARS.length - 1)));
}

// src/cli/commands/trend.ts
function register(program) {
  addHistoryFlags(program.command("trend")).description("show each setup's scores over time, and whether it has dropped").option("--agent <name>", "only this agent").option("--task <name>", "only this task").option("--days <count>", "only the last so many days", parsePositiveCount).addOption(formatOption("terminal", "markdown", "json")).addHelpText("after", examples("patchrace trend --agent codex --days 90")).action(
    ({ agent, task, days, format, ...source }) => withHistory(source, (history) => {
      const since = days === void 0 ? void 0 : timeAgo(days, "d");
      printAnswer(trend(history.records, { agent, task, since }), { history, format, render: renderTrend });
    })
  );
}
export {
  register
};
