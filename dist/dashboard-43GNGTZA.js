import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  renderDashboard
} from "./chunk-3YK2EYWW.js";
import "./chunk-KAIS7MXY.js";
import "./chunk-4HA5D2WA.js";
import "./chunk-TTEPCV63.js";
import "./chunk-SQRW25HG.js";
import "./chunk-RN2VQ34N.js";
import "./chunk-R5KHNPIU.js";
import "./chunk-XRMQA4Y6.js";
import "./chunk-QWZU4NB6.js";
import "./chunk-CRKG4SDW.js";
import "./chunk-D6PX3FU5.js";
import "./chunk-SIEWWMSU.js";
import "./chunk-VQWJ6TW4.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-XEBCSEPN.js";
import {
  addHistoryFlags,
  parsePositiveCount,
  withHistory
} from "./chunk-ZUZLOTXW.js";
import "./chunk-E2U6K5C3.js";
import "./chunk-TLY3AFG6.js";
import "./chunk-LH3CMQUG.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-TVZSS2WK.js";
import {
  readRecord
} from "./chunk-64W6GMDB.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-KX7FDV7F.js";
import "./chunk-MEX3JSG3.js";
import "./chunk-FJCXUZUO.js";
import {
  PatchraceError,
  examples,
  printNote,
  writeOutput
} from "./chunk-RBAWBFAH.js";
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
