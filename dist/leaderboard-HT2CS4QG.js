import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  renderLeaderboard
} from "./chunk-UMSYB35I.js";
import {
  leaderboard
} from "./chunk-PGEHSKIP.js";
import "./chunk-KZ75Y6KY.js";
import "./chunk-DIKCDRY6.js";
import "./chunk-EAGGS6XZ.js";
import "./chunk-FMQFKZ24.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-HBYJQ6XF.js";
import {
  addHistoryFlags,
  parseCount,
  parseSince,
  printAnswer,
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
  formatOption
} from "./chunk-MD3NMZMT.js";
import "./chunk-ZLRVVXF5.js";

// src/cli/commands/leaderboard.ts
function register(program) {
  addHistoryFlags(program.command("leaderboard")).description("rank every model and setup by its past races").option("--task <name>", "only races on this task").option("--since <when>", "only runs since then, such as 7d or 2026-01-31", parseSince).option("--min-runs <count>", "only setups with at least this many races", parseCount).addOption(formatOption("terminal", "markdown", "json")).addHelpText(
    "after",
    examples("patchrace leaderboard --since 30d", "patchrace leaderboard --results-branch patchrace-results")
  ).action(
    (flags) => withHistory(
      flags,
      (history) => printAnswer(leaderboard(history.records, flags), { history, format: flags.format, render: renderLeaderboard })
    )
  );
}
export {
  register
};
