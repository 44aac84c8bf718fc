import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addHistoryFlags,
  printAnswer,
  withHistory
} from "./chunk-3JU7552E.js";
import "./chunk-AL64WFGT.js";
import {
  examples,
  formatOption
} from "./chunk-FAQNPZ2V.js";
import {
  Option
} from "./chunk-CAYYN2U3.js";
import {
  printNote
} from "./chunk-AZEJN523.js";
import {
  renderRatings
} from "./chunk-KLWOYLYE.js";
import {
  ratings
} from "./chunk-N4I2GB6A.js";
import "./chunk-E2U6K5C3.js";
import "./chunk-PTSHCNXO.js";
import "./chunk-CORDC424.js";
import {
  resetRatings
} from "./chunk-DLPLA6IB.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-OXI63TQZ.js";
import "./chunk-APKNSE6C.js";
import "./chunk-EWPSOXWG.js";
import "./chunk-7DJHLFYJ.js";
import "./chunk-EA56IH2Z.js";
import {
  formatTime
} from "./chunk-JN3GHTAY.js";
import "./chunk-TQNAXUWZ.js";
import "./chunk-NWDOP4NZ.js";
import "./chunk-2DNFZAWN.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-TSQ3QU36.js";
import "./chunk-BA7HOKUK.js";
import "./chunk-RSYVZ3MF.js";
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
