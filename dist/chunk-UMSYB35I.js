import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  ENOUGH_RACES
} from "./chunk-PGEHSKIP.js";
import {
  THIN_MARK,
  formatInterval,
  nameWithModel,
  renderSheet
} from "./chunk-FMQFKZ24.js";
import {
  NO_VALUE,
  formatCost,
  formatPercent,
  formatScore,
  formatSeconds,
  plural
} from "./chunk-MD3NMZMT.js";

// src/report/history/leaderboard.ts
var COLUMNS = [
  { title: "Setup", cell: (row) => `${nameWithModel(row)}${row.tooLittleData ? ` ${THIN_MARK}` : ""}` },
  { title: "Races", align: "right", cell: ({ races }) => String(races) },
  { title: "Wins", align: "right", cell: ({ wins }) => String(wins) },
  { title: "Solved", align: "right", cell: ({ solved, attempts }) => `${solved}/${attempts}` },
  {
    title: "Solve rate (95%)",
    align: "right",
    cell: ({ solveRate, solveRateInterval }) => solveRate === null || solveRateInterval === null ? NO_VALUE : `${formatPercent(solveRate)} (${formatInterval(solveRateInterval, formatPercent)})`
  },
  { title: "Score", align: "right", cell: ({ meanScore }) => formatScore(meanScore) },
  {
    title: "Mean time",
    align: "right",
    cell: ({ meanSeconds }) => meanSeconds === null ? NO_VALUE : formatSeconds(meanSeconds),
    sortBy: ({ meanSeconds }) => meanSeconds
  },
  {
    title: "Cost/solved",
    align: "right",
    cell: ({ costPerSolved }) => costPerSolved === null ? NO_VALUE : formatCost(costPerSolved),
    sortBy: ({ costPerSolved }) => costPerSolved?.usd ?? null
  },
  { title: "Lately", cell: ({ drift }) => drift.answer }
];
function renderLeaderboard(rows, format) {
  return renderSheet(leaderboardSheet(rows), format);
}
function leaderboardSheet(rows) {
  const unranked = rows.reduce((total, row) => total + row.unranked, 0);
  const notes = [
    rows.some((row) => row.tooLittleData) && `${THIN_MARK} Too little data: fewer than ${ENOUGH_RACES} races.`,
    ...rows.map((row) => row.drift.answer === "dropped" && `${row.agent} has dropped: ${row.drift.reason}.`),
    unranked > 0 && `Not counted: ${plural(unranked, "attempt")} that ended as error or stopped.`,
    rows.some((row) => row.costPerSolved?.source === "estimated") && "A cost marked ~ is in part an estimate.",
    rows.length > 1 && "Ordered by the low end of the solve rate's interval. Setups may have met different tasks."
  ];
  return { columns: COLUMNS, rows, notes };
}

export {
  renderLeaderboard,
  leaderboardSheet
};
