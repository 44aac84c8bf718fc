import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addHistoryFlags,
  parsePositiveCount,
  withHistory
} from "./chunk-2ZSHROSA.js";
import "./chunk-AL64WFGT.js";
import {
  examples
} from "./chunk-EFP6KL57.js";
import "./chunk-CAYYN2U3.js";
import {
  printNote,
  writeOutput
} from "./chunk-AZEJN523.js";
import {
  renderDashboard
} from "./chunk-5AKULFRG.js";
import "./chunk-BO2UZGQB.js";
import "./chunk-E4F2GC2R.js";
import "./chunk-CXZT64YO.js";
import "./chunk-3UE7DSY6.js";
import "./chunk-E2U6K5C3.js";
import "./chunk-AA4KEYNV.js";
import "./chunk-7HCR4LHO.js";
import "./chunk-JNPYBA5D.js";
import "./chunk-HEX27SOO.js";
import "./chunk-K7UZEVCN.js";
import "./chunk-MNUIMK2F.js";
import "./chunk-KEHSTSWK.js";
import "./chunk-VHO6GHG3.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-JN3GHTAY.js";
import "./chunk-TQNAXUWZ.js";
import "./chunk-KPMVUKCR.js";
import "./chunk-TVIV5HHG.js";
import "./chunk-CK6CICQ5.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-DDA5XSMX.js";
import {
  readRecord
} from "./chunk-VZGMIHTU.js";
import "./chunk-KCRGYFG6.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-BA7HOKUK.js";
import "./chunk-TSQ3QU36.js";
import "./chunk-RSYVZ3MF.js";
import "./chunk-ZQ3C4FJV.js";
import "./chunk-Z3DQ46FV.js";
import "./chunk-NI7SGXKO.js";
import "./chunk-UAMEYPT5.js";
import {
  PatchraceError
} from "./chunk-2N3633NG.js";
import "./chunk-R4CMX7PY.js";
import "./chunk-KXEN67UP.js";
import "./chunk-ZLRVVXF5.js";

// src/cli/commands/dashboard.ts
import { spawn } from "node:child_process";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
var OPENERS = { darwin: "open", win32: "explorer" };
function register(program) {
  addHistoryFlags(program.command("dashboard")).description("write the history as one HTML file that loads nothing").option("-o, --output <file>", "where to write it", "dashboard.html").option("--task <name>", "only the races on this task").option("--last <count>", "only the newest runs", parsePositiveCount).option("--title <text>", "the page's title").option("--context-eval <file>", "also show this JSON output of context-eval").option("--open", "open it in the browser").addHelpText("after", examples("patchrace dashboard --open", "patchrace dashboard --last 50 -o site/index.html")).action(writeDashboard);
}
async function writeDashboard(flags) {
  const { output, task, last, title } = flags;
  const contextEval = flags.contextEval === void 0 ? void 0 : readEvaluation(flags.contextEval);
  const page = await withHistory(flags, (history) => renderDashboard(history, { task, last, title, contextEval }));
  await writeOutput(output, page);
  printNote(`Dashboard: ${resolve(output)}`);
  if (flags.open) openInBrowser(output);
}
function readEvaluation(path) {
  const reading = readRecord(path);
  if (reading.status === "whole" && reading.record.kind === "context-eval") return reading.record;
  const cause = reading.status === "absent" ? "does not exist" : "is not the record of a context evaluation";
  throw new PatchraceError(`${path} ${cause}.`, "Make one with `patchrace context-eval --output ab.json`.");
}
function openInBrowser(path) {
  const opener = OPENERS[process.platform] ?? "xdg-open";
  spawn(opener, [pathToFileURL(path).href], { detached: true, stdio: "ignore" }).on("error", () => printNote(`${opener} is not installed, so open the file yourself.`)).unref();
}
export {
  register
};
