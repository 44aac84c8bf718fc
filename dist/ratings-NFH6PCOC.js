import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  renderRatings
} from "./chunk-KAIS7MXY.js";
import {
  ratings
} from "./chunk-SQRW25HG.js";
import "./chunk-RN2VQ34N.js";
import "./chunk-R5KHNPIU.js";
import "./chunk-D6PX3FU5.js";
import "./chunk-SIEWWMSU.js";
import "./chunk-VQWJ6TW4.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-XEBCSEPN.js";
import {
  addHistoryFlags,
  printAnswer,
  withHistory
} from "./chunk-ZUZLOTXW.js";
import "./chunk-E2U6K5C3.js";
import {
  resetRatings
} from "./chunk-TLY3AFG6.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-TVZSS2WK.js";
import "./chunk-64W6GMDB.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-KX7FDV7F.js";
import "./chunk-MEX3JSG3.js";
import "./chunk-FJCXUZUO.js";
import {
  Option,
  examples,
  formatOption,
  formatTime,
  printNote
} from "./chunk-RBAWBFAH.js";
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
