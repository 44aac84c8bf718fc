import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  loadCliSettings,
  minScoreFlag
} from "./chunk-YKH64XHC.js";
import {
  withContext
} from "./chunk-OFDMQT42.js";
import {
  addCommonFlags,
  examples,
  formatOption
} from "./chunk-VQSNAALZ.js";
import {
  renderGate
} from "./chunk-EXD3ZVJN.js";
import "./chunk-RCPVWJB6.js";
import {
  resolveRange
} from "./chunk-D4UXYLLV.js";
import {
  Option
} from "./chunk-CAYYN2U3.js";
import {
  EXIT
} from "./chunk-QBNLSJBB.js";
import {
  print,
  printData,
  printJson,
  useColor,
  writeOutput
} from "./chunk-ULXNDERL.js";
import "./chunk-NRGCJ5NB.js";
import {
  mergeSettings
} from "./chunk-YE2DBFMC.js";
import "./chunk-JN3GHTAY.js";
import {
  findBaseTarget,
  findForkPoint
} from "./chunk-X6ZIGBD7.js";
import {
  resolveCommit
} from "./chunk-GROOUAUX.js";
import {
  changeSubject,
  withSubject
} from "./chunk-V3SUWSSU.js";
import {
  beginRecord
} from "./chunk-DWTSO5RX.js";
import {
  DEFAULT_CONFIG_PATHS
} from "./chunk-DLGYSU5H.js";
import {
  readInput
} from "./chunk-PHBR6JLN.js";
import "./chunk-E6WZQDJ5.js";
import "./chunk-KPMVUKCR.js";
import {
  MAX_DIFF_BYTES,
  diffTooLarge
} from "./chunk-TVIV5HHG.js";
import {
  openRepository
} from "./chunk-TSQ3QU36.js";
import "./chunk-RSYVZ3MF.js";
import "./chunk-KXEN67UP.js";
import "./chunk-6NRLXRH6.js";
import "./chunk-AYSP6QAN.js";
import "./chunk-Z3DQ46FV.js";
import "./chunk-UAMEYPT5.js";
import "./chunk-2N3633NG.js";
import "./chunk-757ZEZYX.js";
import "./chunk-ZLRVVXF5.js";

// src/cli/commands/gate.ts
function register(program) {
  const command = program.command("gate").description("judge a change with the maintainer rubric, and with tests and lint if their commands are set").option("--base <ref>", "what to compare with, from the merge base; by default the default branch").option("--head <ref>", "the commit to judge; by default this branch with its uncommitted work").addOption(new Option("--diff <file>", "judge a diff instead; - reads standard input").conflicts(["base", "head"])).option("--min-score <score>", "the score needed to pass; 80 by default");
  addCommonFlags(command).option("--sandbox <mode>", "for tests and lint: auto, required or off").option("--sarif <file>", "also write the findings there as SARIF").addOption(formatOption("terminal", "markdown", "json", "sarif")).addOption(new Option("--json", "the same as --format json").implies({ format: "json" })).option("--no-color", "print no colour").addHelpText(
    "after",
    examples(
      "patchrace gate",
      "patchrace gate --base main --head my-branch --min-score 85",
      "git diff | patchrace gate --diff -"
    )
  ).action(async (flags) => {
    const diff = flags.diff === void 0 ? void 0 : await readInput(flags.diff, MAX_DIFF_BYTES, diffTooLarge);
    const record = await withContext((context) => runGate(context, flags, diff));
    await report(record, flags);
    process.exitCode = EXIT[record.gate.verdict];
  });
}
async function runGate(context, flags, diff) {
  const started = beginRecord("gate");
  const threshold = minScoreFlag(flags.minScore);
  const judge = async (subject) => {
    const reading = subject.readFiles();
    const fromDisk = diff !== void 0 && !(await reading).some(({ path }) => DEFAULT_CONFIG_PATHS.includes(path));
    const source = { change: fromDisk ? void 0 : subject.sides, repository: subject.sides?.repository };
    const [files, loaded, { judgeSubject }] = await Promise.all([
      reading,
      loadCliSettings(context, flags, source),
      import("./gate-ERXUU7V5.js")
    ]);
    const settings = mergeSettings(loaded.settings, loaded.overrides, threshold);
    return judgeSubject(started, subject, files, { ...context, settings, notes: loaded.notes });
  };
  if (flags.head === void 0) {
    return withSubject(context, diff === void 0 ? { workingTree: { base: flags.base } } : { diff }, judge);
  }
  const { base, head } = flags;
  const here = { directory: context.cwd, env: context.env, signal: context.signal };
  const findRange = async () => resolveRange(here, base ?? (await findForkPoint(here, await resolveCommit(here, head))).base, head);
  const [opening, finding] = [openRepository(context), findRange()];
  await Promise.allSettled([opening, finding]);
  return judge(
    changeSubject(
      await opening,
      await finding,
      async () => findBaseTarget(here, base, await resolveCommit(here, head))
    )
  );
}
async function report(record, { format, sarif, color }) {
  const toSarif = async () => (await import("./sarif-UWRJH3AF.js")).renderSarif(record);
  if (format === "json") printJson(record);
  else if (format === "sarif") printData(await toSarif());
  else if (format === "markdown") print(await (await import("./record-AN3PI27B.js")).renderMarkdown(record));
  else print(renderGate(record.gate, { color: color && useColor(), notes: record.notes }));
  if (sarif !== void 0) await writeOutput(sarif, await toSarif());
}
export {
  register
};
