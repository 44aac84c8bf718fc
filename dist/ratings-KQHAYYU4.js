import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  renderRatings
} from "./chunk-YQ4QQ7MF.js";
import {
  ratings
} from "./chunk-TK6NMP34.js";
import "./chunk-PGEHSKIP.js";
import "./chunk-KZ75Y6KY.js";
import "./chunk-DIKCDRY6.js";
import "./chunk-EAGGS6XZ.js";
import "./chunk-FMQFKZ24.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-HBYJQ6XF.js";
import {
  addHistoryFlags,
  printAnswer,
  withHistory
} from "./chunk-T6QY7EGW.js";
import "./chunk-E2U6K5C3.js";
import {
  resetRatings
} from "./chunk-S2I3QHZB.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-ABVT7Y3L.js";
import "./chunk-2YQONQSF.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-KX7FDV7F.js";
import "./chunk-SML4L5V2.js";
import "./chunk-56O5VIGJ.js";
import {
  Option,
  examples,
  formatOption,
  formatTime,
  printNote
} from "./chunk-MD3NMZMT.js";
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
