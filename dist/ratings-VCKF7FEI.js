import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addHistoryFlags,
  printAnswer,
  withHistory
} from "./chunk-EONW3Y6J.js";
import "./chunk-OFDMQT42.js";
import {
  examples,
  formatOption
} from "./chunk-VQSNAALZ.js";
import {
  Option
} from "./chunk-CAYYN2U3.js";
import {
  printNote
} from "./chunk-ULXNDERL.js";
import {
  renderRatings
} from "./chunk-E4QIXPKZ.js";
import {
  ratings
} from "./chunk-53FPGDC5.js";
import "./chunk-E2U6K5C3.js";
import "./chunk-ST3X5DOW.js";
import "./chunk-E3O2AT4Q.js";
import {
  resetRatings
} from "./chunk-API6MEII.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-3TVYLB25.js";
import "./chunk-VADNYMT4.js";
import "./chunk-WFDH5FLE.js";
import "./chunk-EA56IH2Z.js";
import {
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
import "./chunk-757ZEZYX.js";
import "./chunk-ZLRVVXF5.js";

// src/cli/commands/ratings.ts
function register(program) {
  addHistoryFlags(program.command("ratings")).description("rate every model and setup by Elo and Bradley-Terry").option("--task <name>", "only races on this task").option("--reset", "start the ratings afresh; no record is deleted").addOption(new Option("--all", "count the runs from before a reset too").conflicts("reset")).addOption(formatOption("terminal", "markdown", "json")).addOption(new Option("--json", "the same as --format json").implies({ format: "json" })).addHelpText("after", examples("patchrace ratings", "patchrace ratings --reset")).action(
    ({ task, reset, all, format, ...source }) => withHistory(source, async (history, context) => {
      const earlier = all ? void 0 : history.ratingsResetAt;
      const resetAt = reset ? await resetRatings(context, history.records, source.resultsBranch) : earlier;
      const ifNone = resetAt && "No race since the reset: every setup starts at 1500.";
      printAnswer(ratings(history.records, { task, resetAt }), { history, format, render: renderRatings, ifNone });
      if (resetAt !== void 0) {
        printNote(`Ratings were reset at ${formatTime(resetAt)} UTC. No record was deleted, and --all counts them.`);
      }
    })
  );
}
export {
  register
};
