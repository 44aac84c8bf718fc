import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addHistoryFlags,
  parsePositiveCount,
  withHistory
} from "./chunk-EONW3Y6J.js";
import "./chunk-OFDMQT42.js";
import {
  examples
} from "./chunk-VQSNAALZ.js";
import "./chunk-CAYYN2U3.js";
import {
  printNote,
  writeOutput
} from "./chunk-ULXNDERL.js";
import {
  renderDashboard
} from "./chunk-2KSTDEXB.js";
import "./chunk-E4QIXPKZ.js";
import "./chunk-TUYMK5JI.js";
import "./chunk-HNP6FZ3P.js";
import "./chunk-53FPGDC5.js";
import "./chunk-E2U6K5C3.js";
import "./chunk-ST3X5DOW.js";
import "./chunk-E3O2AT4Q.js";
import "./chunk-API6MEII.js";
import "./chunk-6Z2ZD5CE.js";
import "./chunk-S3LCHXZE.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-ZRXVJASR.js";
import "./chunk-3TVYLB25.js";
import "./chunk-VADNYMT4.js";
import "./chunk-WFDH5FLE.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-QWED6MXP.js";
import "./chunk-JN3GHTAY.js";
import "./chunk-TQNAXUWZ.js";
import {
  readRecord
} from "./chunk-5ROTLKWK.js";
import "./chunk-YCVQRR3F.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-BWWD33FY.js";
import "./chunk-O5SV2ZD4.js";
import "./chunk-KPMVUKCR.js";
import "./chunk-TVIV5HHG.js";
import "./chunk-TSQ3QU36.js";
import "./chunk-RSYVZ3MF.js";
import "./chunk-CC3LRSDE.js";
import "./chunk-KXEN67UP.js";
import "./chunk-NI7SGXKO.js";
import "./chunk-Z3DQ46FV.js";
import "./chunk-UAMEYPT5.js";
import {
  PatchraceError
} from "./chunk-2N3633NG.js";
import "./chunk-757ZEZYX.js";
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
