import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addHistoryFlags,
  printAnswer,
  withHistory
} from "./chunk-2ZSHROSA.js";
import "./chunk-AL64WFGT.js";
import {
  examples,
  formatOption
} from "./chunk-EFP6KL57.js";
import {
  Option
} from "./chunk-CAYYN2U3.js";
import {
  printNote
} from "./chunk-AZEJN523.js";
import {
  renderRatings
} from "./chunk-BO2UZGQB.js";
import {
  ratings
} from "./chunk-3UE7DSY6.js";
import "./chunk-E2U6K5C3.js";
import "./chunk-AA4KEYNV.js";
import "./chunk-7HCR4LHO.js";
import "./chunk-MNUIMK2F.js";
import "./chunk-KEHSTSWK.js";
import "./chunk-VHO6GHG3.js";
import "./chunk-EA56IH2Z.js";
import {
  formatTime
} from "./chunk-JN3GHTAY.js";
import "./chunk-TQNAXUWZ.js";
import {
  resetRatings
} from "./chunk-CK6CICQ5.js";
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
