import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addHistoryFlags,
  parsePositiveCount,
  withHistory
} from "./chunk-3JU7552E.js";
import "./chunk-AL64WFGT.js";
import {
  examples
} from "./chunk-FAQNPZ2V.js";
import "./chunk-CAYYN2U3.js";
import {
  printNote,
  writeOutput
} from "./chunk-AZEJN523.js";
import {
  renderDashboard
} from "./chunk-COGLZ3Z6.js";
import "./chunk-MOBGAAPM.js";
import "./chunk-KLWOYLYE.js";
import "./chunk-BPTO6CKT.js";
import "./chunk-N4I2GB6A.js";
import "./chunk-E2U6K5C3.js";
import "./chunk-PTSHCNXO.js";
import "./chunk-CORDC424.js";
import "./chunk-JLI6ROD4.js";
import "./chunk-545BRIIK.js";
import "./chunk-DLPLA6IB.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-OXI63TQZ.js";
import "./chunk-ECPG7IUQ.js";
import "./chunk-APKNSE6C.js";
import "./chunk-EWPSOXWG.js";
import "./chunk-7DJHLFYJ.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-DDA5XSMX.js";
import "./chunk-JN3GHTAY.js";
import "./chunk-TQNAXUWZ.js";
import "./chunk-NWDOP4NZ.js";
import {
  readRecord
} from "./chunk-2DNFZAWN.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-KPMVUKCR.js";
import "./chunk-TVIV5HHG.js";
import "./chunk-TSQ3QU36.js";
import "./chunk-BA7HOKUK.js";
import "./chunk-RSYVZ3MF.js";
import "./chunk-NI7SGXKO.js";
import "./chunk-UAMEYPT5.js";
import "./chunk-Z3DQ46FV.js";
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
