import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addHistoryFlags,
  withHistory
} from "./chunk-EONW3Y6J.js";
import "./chunk-OFDMQT42.js";
import {
  examples
} from "./chunk-VQSNAALZ.js";
import "./chunk-CAYYN2U3.js";
import {
  print
} from "./chunk-ULXNDERL.js";
import {
  applyPatch
} from "./chunk-J65G3U7J.js";
import {
  findRun
} from "./chunk-T5MSXWAO.js";
import "./chunk-E2U6K5C3.js";
import "./chunk-IOUTYJPP.js";
import "./chunk-API6MEII.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-QWED6MXP.js";
import {
  readRun
} from "./chunk-5ROTLKWK.js";
import "./chunk-YCVQRR3F.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-BWWD33FY.js";
import "./chunk-O5SV2ZD4.js";
import "./chunk-DWTSO5RX.js";
import "./chunk-TSQ3QU36.js";
import "./chunk-RSYVZ3MF.js";
import "./chunk-P5BUSH6A.js";
import "./chunk-CC3LRSDE.js";
import "./chunk-KXEN67UP.js";
import "./chunk-NI7SGXKO.js";
import "./chunk-UAMEYPT5.js";
import {
  PatchraceError
} from "./chunk-2N3633NG.js";
import {
  listSome,
  oneLine
} from "./chunk-757ZEZYX.js";
import "./chunk-ZLRVVXF5.js";

// src/cli/commands/apply.ts
import { existsSync } from "node:fs";
function register(program) {
  addHistoryFlags(program.command("apply")).description("put a race's winning patch in the working tree, or change nothing").argument("[run]", "a run's id or task, or the path of its record.json (default: the last run)").option("-a, --agent <name>", "take this entry's patch instead").option("--dry-run", "only check that it would apply").addHelpText("after", examples("patchrace apply", "patchrace apply pr-42 --results-branch patchrace-results")).action(apply);
}
function apply(wanted, flags) {
  return withHistory(flags, async (history, context) => {
    const isPath = wanted !== void 0 && (existsSync(`${wanted}/record.json`) || wanted.endsWith(".json") && existsSync(wanted));
    const run = isPath ? await readRun(wanted) : await findRun(history, wanted);
    if (run === void 0) throw new PatchraceError("There is no saved run.", "Start one with patchrace run.");
    const { attempt, paths } = await applyPatch({ ...context, run, agent: flags.agent, dryRun: flags.dryRun });
    const outcome = attempt.outcome === "passed" ? "passed, unproven" : attempt.outcome;
    print(
      oneLine(
        `${flags.dryRun ? "Would apply" : "Applied"} the patch of ${attempt.agent} (${outcome}) to ${listSome(paths, 10)}.`
      )
    );
  });
}
export {
  register
};
