import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addHistoryFlags,
  withHistory
} from "./chunk-EONW3Y6J.js";
import {
  renderReview
} from "./chunk-EQXSQUOO.js";
import {
  renderRace
} from "./chunk-XRZS2BZC.js";
import "./chunk-OFDMQT42.js";
import {
  examples,
  formatOption
} from "./chunk-VQSNAALZ.js";
import {
  renderGate
} from "./chunk-EXD3ZVJN.js";
import "./chunk-RCPVWJB6.js";
import {
  printRecord
} from "./chunk-JSLAOVBS.js";
import "./chunk-CAYYN2U3.js";
import {
  print,
  useColor,
  writeOutput
} from "./chunk-ULXNDERL.js";
import {
  findRun
} from "./chunk-T5MSXWAO.js";
import {
  EMPTY_HISTORY
} from "./chunk-E2U6K5C3.js";
import "./chunk-IOUTYJPP.js";
import "./chunk-API6MEII.js";
import {
  renderRunReport
} from "./chunk-6Z2ZD5CE.js";
import {
  renderRuns
} from "./chunk-S3LCHXZE.js";
import "./chunk-K3VPSSNJ.js";
import {
  renderMarkdown
} from "./chunk-C7ACVGRR.js";
import "./chunk-XZZMDB27.js";
import {
  summarize
} from "./chunk-ZRXVJASR.js";
import "./chunk-3TVYLB25.js";
import "./chunk-VADNYMT4.js";
import "./chunk-WFDH5FLE.js";
import {
  paragraphs
} from "./chunk-EA56IH2Z.js";
import {
  pickWinner
} from "./chunk-QWED6MXP.js";
import "./chunk-JN3GHTAY.js";
import "./chunk-TQNAXUWZ.js";
import {
  readRun
} from "./chunk-5ROTLKWK.js";
import "./chunk-YCVQRR3F.js";
import {
  RECORD_FILE
} from "./chunk-5LZKCAXB.js";
import {
  createScratch
} from "./chunk-BWWD33FY.js";
import "./chunk-O5SV2ZD4.js";
import "./chunk-DWTSO5RX.js";
import {
  readTaskFile
} from "./chunk-DLGYSU5H.js";
import "./chunk-PHBR6JLN.js";
import "./chunk-KPMVUKCR.js";
import "./chunk-TVIV5HHG.js";
import "./chunk-TSQ3QU36.js";
import "./chunk-RSYVZ3MF.js";
import "./chunk-P5BUSH6A.js";
import {
  groupBy
} from "./chunk-CC3LRSDE.js";
import "./chunk-KXEN67UP.js";
import "./chunk-NI7SGXKO.js";
import "./chunk-AYSP6QAN.js";
import "./chunk-Z3DQ46FV.js";
import "./chunk-UAMEYPT5.js";
import {
  PatchraceError
} from "./chunk-2N3633NG.js";
import {
  oneLine
} from "./chunk-757ZEZYX.js";
import "./chunk-ZLRVVXF5.js";

// src/cli/commands/results.ts
import { existsSync, statSync } from "node:fs";
import { cp } from "node:fs/promises";
import { join } from "node:path";

// src/report/terminal/results.ts
function renderResults(run, options) {
  const { kind, gate, attempts, review, notes } = run.record;
  const { color } = options;
  return paragraphs(
    renderRuns([run.record], "terminal"),
    gate && renderGate(gate, { color, notes: kind === "gate" ? notes : [] }),
    attempts && (kind === "race" ? renderRace(run, { color }) : renderTasks(run, options)),
    review && renderReview(run, review, { color })
  );
}
function renderTasks({ record, directory }, { color, task: wanted }) {
  const byTask = groupBy(record.attempts ?? [], ({ task }) => task);
  const shown = [...byTask].filter(([name]) => wanted === void 0 || !byTask.has(wanted) || name === wanted);
  const boards = shown.map(([name, attempts]) => {
    const tasks = record.tasks?.filter((task) => task.name === name);
    const winner = pickWinner(attempts, tasks?.[0]?.mode);
    const race = { ...record, tasks, attempts, winner, notes: [], sandbox: void 0 };
    return `${oneLine(`\u2500\u2500 ${name} \u2500\u2500`)}
${renderRace({ record: race, directory }, { color })}`;
  });
  const conclusion = `Over all tasks: ${summarize(record.attempts ?? []).conclusion}`;
  return paragraphs(...boards, [conclusion, ...record.notes].map(oneLine).join("\n"));
}

// src/cli/commands/results.ts
function register(program) {
  addHistoryFlags(program.command("results")).description("show a saved run again").argument("[task]", "a task's name or file, a run's id, or the path of a record (default: the last run)").addOption(formatOption("terminal", "markdown", "json")).option("--html <file>", "also write its HTML report here").addHelpText("after", examples("patchrace results", "patchrace results task.yaml --html report.html")).action(showResults);
}
async function showResults(given, flags) {
  const wanted = given !== void 0 && isFile(given, /\.ya?ml$/) ? (await readTaskFile(given)).name : given;
  const isPath = wanted !== void 0 && (isFile(wanted, /\.json$/) || existsSync(join(wanted, RECORD_FILE)));
  const run = isPath ? await readRun(wanted) : await findInHistory(wanted, flags);
  if (run === void 0) {
    const isJustLooking = given === void 0 && flags.format === "terminal" && flags.html === void 0;
    if (!isJustLooking) throw new PatchraceError("There is no run to show.", EMPTY_HISTORY);
    print(EMPTY_HISTORY);
    return;
  }
  if (flags.html !== void 0) await writeOutput(flags.html, await renderRunReport(run));
  if (flags.format === "json") printRecord(run);
  else if (flags.format === "markdown") print(await renderMarkdown(run));
  else print(renderResults(run, { color: useColor(), task: wanted }));
}
function isFile(path, name) {
  return name.test(path) && existsSync(path) && statSync(path).isFile();
}
function findInHistory(wanted, flags) {
  return withHistory(flags, async (history, { env }) => {
    const run = await findRun(history, wanted);
    if (run === void 0 || flags.resultsBranch === void 0) return run;
    const directory = join(await createScratch(env), run.record.id);
    await cp(run.directory, directory, { recursive: true });
    return { ...run, directory };
  });
}
export {
  register
};
