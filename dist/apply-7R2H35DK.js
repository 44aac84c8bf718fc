import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addHistoryFlags,
  withHistory
} from "./chunk-2ZSHROSA.js";
import "./chunk-AL64WFGT.js";
import {
  examples
} from "./chunk-EFP6KL57.js";
import "./chunk-CAYYN2U3.js";
import {
  print
} from "./chunk-AZEJN523.js";
import {
  applyPatch
} from "./chunk-P7WTUWKU.js";
import {
  findRun
} from "./chunk-VQLRCW2Z.js";
import "./chunk-E2U6K5C3.js";
import "./chunk-TL3NSM4I.js";
import "./chunk-CK6CICQ5.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-DDA5XSMX.js";
import {
  readRun
} from "./chunk-VZGMIHTU.js";
import "./chunk-KCRGYFG6.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-BA7HOKUK.js";
import "./chunk-FBA45UVI.js";
import "./chunk-TSQ3QU36.js";
import "./chunk-RSYVZ3MF.js";
import "./chunk-P5BUSH6A.js";
import "./chunk-ZQ3C4FJV.js";
import "./chunk-NI7SGXKO.js";
import "./chunk-UAMEYPT5.js";
import {
  PatchraceError
} from "./chunk-2N3633NG.js";
import {
  listSome,
  oneLine
} from "./chunk-R4CMX7PY.js";
import "./chunk-KXEN67UP.js";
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
