import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addHistoryFlags,
  withHistory
} from "./chunk-T6QY7EGW.js";
import {
  applyPatch
} from "./chunk-2XC4QQAL.js";
import {
  findRun
} from "./chunk-BGNTH3X2.js";
import "./chunk-E2U6K5C3.js";
import "./chunk-FQFRBVKS.js";
import "./chunk-S2I3QHZB.js";
import "./chunk-IMPAG4EP.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-ABVT7Y3L.js";
import {
  readRun
} from "./chunk-2YQONQSF.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-KX7FDV7F.js";
import "./chunk-SML4L5V2.js";
import "./chunk-56O5VIGJ.js";
import {
  PatchraceError,
  examples,
  existsSync,
  listSome,
  oneLine,
  print
} from "./chunk-MD3NMZMT.js";
import "./chunk-ZLRVVXF5.js";

// src/cli/commands/apply.ts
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
