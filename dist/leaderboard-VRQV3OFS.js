import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addHistoryFlags,
  parseCount,
  parseSince,
  printAnswer,
  withHistory
} from "./chunk-2ZSHROSA.js";
import "./chunk-AL64WFGT.js";
import {
  examples,
  formatOption
} from "./chunk-EFP6KL57.js";
import "./chunk-CAYYN2U3.js";
import "./chunk-AZEJN523.js";
import {
  renderLeaderboard
} from "./chunk-E4F2GC2R.js";
import "./chunk-E2U6K5C3.js";
import {
  leaderboard
} from "./chunk-AA4KEYNV.js";
import "./chunk-7HCR4LHO.js";
import "./chunk-MNUIMK2F.js";
import "./chunk-KEHSTSWK.js";
import "./chunk-VHO6GHG3.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-JN3GHTAY.js";
import "./chunk-TQNAXUWZ.js";
import "./chunk-CK6CICQ5.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-VZGMIHTU.js";
import "./chunk-KCRGYFG6.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-BA7HOKUK.js";
import "./chunk-TSQ3QU36.js";
import "./chunk-RSYVZ3MF.js";
import "./chunk-ZQ3C4FJV.js";
import "./chunk-NI7SGXKO.js";
import "./chunk-UAMEYPT5.js";
import "./chunk-2N3633NG.js";
import "./chunk-R4CMX7PY.js";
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
