import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  verifyHistory
} from "./chunk-67TKO43I.js";
import {
  addHistoryFlags,
  historySource
} from "./chunk-T6QY7EGW.js";
import {
  EMPTY_HISTORY
} from "./chunk-E2U6K5C3.js";
import "./chunk-S2I3QHZB.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-ABVT7Y3L.js";
import "./chunk-2YQONQSF.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-KX7FDV7F.js";
import "./chunk-SML4L5V2.js";
import "./chunk-56O5VIGJ.js";
import {
  EXIT,
  examples,
  formatOption,
  oneLine,
  plural,
  print,
  printJson,
  withContext
} from "./chunk-MD3NMZMT.js";
import "./chunk-ZLRVVXF5.js";

// src/report/history/verify.ts
function renderVerification({ runs }) {
  const count = (status) => runs.filter((run) => run.status === status).length;
  const intactWith = (signature) => runs.filter((run) => run.status === "intact" && run.signature === signature).length;
  const phrase = (amount, text) => amount === 0 ? [] : [`${amount} ${text}`];
  const findings = runs.flatMap(
    ({ id, status, problems }) => status === "unfinished" ? `${id}: unfinished, so there is no record to check` : problems.map(({ path, message }) => `${id}: ${path} ${message}`)
  );
  const totals = [
    ...phrase(count("intact"), "intact"),
    ...phrase(count("altered"), "altered or damaged"),
    ...phrase(count("unknown"), "in a newer format (upgrade patchrace)"),
    ...phrase(count("unfinished"), "unfinished")
  ];
  const signatures = [
    ...phrase(intactWith("valid"), "signed with this key."),
    ...phrase(intactWith("unchecked"), "signed, but not checked: set PATCHRACE_SIGNING_KEY."),
    ...phrase(intactWith("none"), "not signed, so an edit to record.json itself would go unseen.")
  ];
  return [...findings, `Checked ${plural(runs.length, "run")}: ${totals.join(", ")}.`, ...signatures].map(oneLine).join("\n");
}

// src/cli/commands/verify.ts
function register(program) {
  addHistoryFlags(program.command("verify")).description("name what was altered, removed or added in saved runs; set PATCHRACE_SIGNING_KEY to check signatures").argument("[runs...]", "ids, or paths of a run's folder or a store; by default, the whole history").addOption(formatOption("terminal", "json")).addHelpText("after", examples("patchrace verify", "patchrace verify --results-branch patchrace-results")).action(async (targets, flags) => {
    const result = await withContext(
      (context) => verifyHistory(context, { ...historySource(flags, context), targets })
    );
    if (flags.format === "json") printJson(result);
    else print(result.runs.length === 0 ? EMPTY_HISTORY : renderVerification(result));
    process.exitCode = EXIT[result.verdict];
  });
}
export {
  register
};
