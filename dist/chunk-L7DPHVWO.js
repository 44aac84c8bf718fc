import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  countSolved,
  renderSheet
} from "./chunk-FMQFKZ24.js";
import {
  taskNames
} from "./chunk-K3VPSSNJ.js";
import {
  NO_VALUE,
  PULL_REQUEST_ENTRY,
  formatScore,
  formatSeconds,
  formatTime,
  isRanked,
  listSome,
  plural,
  truncate
} from "./chunk-MD3NMZMT.js";

// src/report/history/runs.ts
var LONGEST_SUBJECT = 40;
var RUN_COLUMNS = [
  { title: "Run", cell: ({ id }) => id },
  { title: "Started (UTC)", cell: ({ startedAt }) => formatTime(startedAt) },
  { title: "Kind", cell: ({ kind }) => kind },
  { title: "Task", cell: (run) => truncate(subjectOf(run), LONGEST_SUBJECT) },
  { title: "Setups", cell: (run) => listSome([...new Set(agentAttempts(run).map(({ agent }) => agent))]) || NO_VALUE },
  { title: "Result", cell: resultOf },
  {
    title: "Time",
    align: "right",
    cell: ({ seconds }) => seconds === 0 ? NO_VALUE : formatSeconds(seconds),
    sortBy: ({ seconds }) => seconds
  }
];
function renderRuns(runs, format, total = runs.length) {
  const notes = [total > runs.length && `The newest ${runs.length} of ${total} runs. --limit shows more.`];
  return renderSheet({ columns: RUN_COLUMNS, rows: runs, notes }, format);
}
function agentAttempts({ attempts = [] }) {
  return attempts.filter(({ agent }) => agent !== PULL_REQUEST_ENTRY);
}
function subjectOf(run) {
  const { change } = run;
  const tasks = taskNames(run);
  if (tasks.length > 1) return plural(tasks.length, "task");
  return tasks[0] ?? change?.title ?? change?.head.slice(0, 12) ?? NO_VALUE;
}
function resultOf(run) {
  const { gate, review, winner, attempts, interrupted, benchmark } = run;
  const ranked = agentAttempts(run).filter(({ outcome }) => isRanked(outcome));
  const facts = [
    gate && `gate ${gate.verdict} (${formatScore(gate.score)})`,
    review && `review ${review.verdict}`,
    attempts && (typeof winner === "string" ? `${winner} won` : "no winner"),
    attempts && `${countSolved(ranked)}/${ranked.length} solved`,
    benchmark?.shard && `shard ${benchmark.shard.index} of ${benchmark.shard.total}`,
    interrupted && "interrupted"
  ];
  return facts.filter(Boolean).join(", ") || NO_VALUE;
}

export {
  RUN_COLUMNS,
  renderRuns,
  subjectOf
};
