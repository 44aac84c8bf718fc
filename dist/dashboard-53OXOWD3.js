import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  renderDashboard
} from "./chunk-OT7OKR7M.js";
import "./chunk-YQ4QQ7MF.js";
import "./chunk-UMSYB35I.js";
import "./chunk-DESFCDL4.js";
import "./chunk-TK6NMP34.js";
import "./chunk-PGEHSKIP.js";
import "./chunk-KZ75Y6KY.js";
import "./chunk-G5F24QTL.js";
import "./chunk-FT2WUZAZ.js";
import "./chunk-L7DPHVWO.js";
import "./chunk-DIKCDRY6.js";
import "./chunk-EAGGS6XZ.js";
import "./chunk-FMQFKZ24.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-HBYJQ6XF.js";
import {
  addHistoryFlags,
  parsePositiveCount,
  withHistory
} from "./chunk-T6QY7EGW.js";
import "./chunk-E2U6K5C3.js";
import "./chunk-S2I3QHZB.js";
import "./chunk-IMPAG4EP.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-ABVT7Y3L.js";
import {
  readRecord
} from "./chunk-2YQONQSF.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-KX7FDV7F.js";
import "./chunk-SML4L5V2.js";
import "./chunk-56O5VIGJ.js";
import {
  PatchraceError,
  examples,
  printNote,
  writeOutput
} from "./chunk-MD3NMZMT.js";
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
