import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addHistoryFlags,
  parseCount,
  parseSince,
  printAnswer,
  withHistory
} from "./chunk-EONW3Y6J.js";
import "./chunk-OFDMQT42.js";
import {
  examples,
  formatOption
} from "./chunk-VQSNAALZ.js";
import "./chunk-CAYYN2U3.js";
import "./chunk-ULXNDERL.js";
import {
  renderLeaderboard
} from "./chunk-TUYMK5JI.js";
import "./chunk-E2U6K5C3.js";
import {
  leaderboard
} from "./chunk-ST3X5DOW.js";
import "./chunk-E3O2AT4Q.js";
import "./chunk-API6MEII.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-3TVYLB25.js";
import "./chunk-VADNYMT4.js";
import "./chunk-WFDH5FLE.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-JN3GHTAY.js";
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
import "./chunk-757ZEZYX.js";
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
