import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  renderLeaderboard
} from "./chunk-4HA5D2WA.js";
import {
  leaderboard
} from "./chunk-RN2VQ34N.js";
import "./chunk-R5KHNPIU.js";
import "./chunk-D6PX3FU5.js";
import "./chunk-SIEWWMSU.js";
import "./chunk-VQWJ6TW4.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-XEBCSEPN.js";
import {
  addHistoryFlags,
  parseCount,
  parseSince,
  printAnswer,
  withHistory
} from "./chunk-ZUZLOTXW.js";
import "./chunk-E2U6K5C3.js";
import "./chunk-TLY3AFG6.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-TVZSS2WK.js";
import "./chunk-64W6GMDB.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-KX7FDV7F.js";
import "./chunk-MEX3JSG3.js";
import "./chunk-FJCXUZUO.js";
import {
  examples,
  formatOption
} from "./chunk-RBAWBFAH.js";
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
