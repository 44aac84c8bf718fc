import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  renderReview
} from "./chunk-YV27KGFB.js";
import {
  renderRace
} from "./chunk-TOPVVCAP.js";
import {
  printRecord
} from "./chunk-5FOTFHUO.js";
import {
  renderMarkdown
} from "./chunk-FZVCZ7FK.js";
import "./chunk-CSE4J5DV.js";
import {
  renderRunReport
} from "./chunk-G5F24QTL.js";
import {
  summarize
} from "./chunk-FT2WUZAZ.js";
import {
  renderRuns
} from "./chunk-L7DPHVWO.js";
import "./chunk-DIKCDRY6.js";
import "./chunk-EAGGS6XZ.js";
import "./chunk-FMQFKZ24.js";
import {
  paragraphs
} from "./chunk-EA56IH2Z.js";
import "./chunk-HBYJQ6XF.js";
import {
  addHistoryFlags,
  withHistory
} from "./chunk-T6QY7EGW.js";
import {
  findRun
} from "./chunk-BGNTH3X2.js";
import {
  EMPTY_HISTORY
} from "./chunk-E2U6K5C3.js";
import "./chunk-FQFRBVKS.js";
import "./chunk-S2I3QHZB.js";
import {
  pickWinner
} from "./chunk-IMPAG4EP.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-ABVT7Y3L.js";
import {
  readRun
} from "./chunk-2YQONQSF.js";
import {
  RECORD_FILE
} from "./chunk-5LZKCAXB.js";
import "./chunk-KX7FDV7F.js";
import {
  createScratch
} from "./chunk-SML4L5V2.js";
import {
  groupBy
} from "./chunk-56O5VIGJ.js";
import {
  PatchraceError,
  examples,
  existsSync,
  formatOption,
  oneLine,
  print,
  readTaskFile,
  renderGate,
  statSync,
  useColor,
  writeOutput
} from "./chunk-MD3NMZMT.js";
import "./chunk-ZLRVVXF5.js";

// src/cli/commands/results.ts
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
