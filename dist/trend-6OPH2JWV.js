import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addHistoryFlags,
  parsePositiveCount,
  printAnswer,
  timeAgo,
  withHistory
} from "./chunk-EONW3Y6J.js";
import "./chunk-OFDMQT42.js";
import {
  examples,
  formatOption
} from "./chunk-VQSNAALZ.js";
import "./chunk-CAYYN2U3.js";
import "./chunk-ULXNDERL.js";
import "./chunk-E2U6K5C3.js";
import {
  trend
} from "./chunk-E3O2AT4Q.js";
import "./chunk-API6MEII.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-VADNYMT4.js";
import {
  nameWithModel,
  renderSheet
} from "./chunk-WFDH5FLE.js";
import "./chunk-EA56IH2Z.js";
import {
  formatScore,
  formatTime
} from "./chunk-JN3GHTAY.js";
import "./chunk-TQNAXUWZ.js";
import "./chunk-5ROTLKWK.js";
import "./chunk-YCVQRR3F.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-BWWD33FY.js";
import "./chunk-O5SV2ZD4.js";
import "./chunk-TSQ3QU36.js";
import "./chunk-RSYVZ3MF.js";
import "./chunk-CC3LRSDE.js";
import "./chunk-NI7SGXKO.js";
import "./chunk-UAMEYPT5.js";
import "./chunk-2N3633NG.js";
import {
  listSome
} from "./chunk-757ZEZYX.js";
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
