import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  DEFAULT_CONFIG_PATHS,
  EXIT,
  MAX_DIFF_BYTES,
  Option,
  addCommonFlags,
  beginRecord,
  changeSubject,
  diffTooLarge,
  examples,
  findBaseTarget,
  findForkPoint,
  formatOption,
  loadCliSettings,
  mergeSettings,
  minScoreFlag,
  notesWithTime,
  openRange,
  openRepository,
  print,
  printData,
  printJson,
  readInput,
  renderGate,
  resolveCommit,
  tuneForShortRun,
  useColor,
  withContext,
  withSharedReader,
  withSubject,
  writeOutput
} from "./chunk-MD3NMZMT.js";
import "./chunk-ZLRVVXF5.js";

// src/cli/commands/gate.ts
function register(program) {
  const command = program.command("gate").description("judge a change with the maintainer rubric, and with tests and lint if their commands are set").option("--base <ref>", "what to compare with, from the merge base; by default the default branch").option("--head <ref>", "the commit to judge; by default this branch with its uncommitted work").addOption(new Option("--diff <file>", "judge a diff instead; - reads standard input").conflicts(["base", "head"])).option("--min-score <score>", "the score needed to pass; 80 by default");
  addCommonFlags(command).option("--sandbox <mode>", "for tests and lint: auto, required or off").option("--time-limit <duration>", "time for setup, tests and lint together").option("--sarif <file>", "also write the findings there as SARIF").addOption(formatOption("terminal", "markdown", "json", "sarif")).addOption(new Option("--json", "the same as --format json").implies({ format: "json" })).option("--no-color", "print no colour").addHelpText(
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
  const readAndJudge = async (subject) => {
    const reading = subject.readFiles();
    const fromDisk = diff !== void 0 && !(await reading).some(({ path }) => DEFAULT_CONFIG_PATHS.includes(path));
    const source = { change: fromDisk ? void 0 : subject.sides, repository: subject.sides?.repository };
    const [files, loaded, { judgeSubject }] = await Promise.all([
      reading,
      loadCliSettings(context, flags, source),
      import("./gate-HHDI537T.js")
    ]);
    const settings = mergeSettings(loaded.settings, loaded.overrides, threshold);
    tuneForShortRun();
    return judgeSubject(started, subject, files, { ...context, settings, notes: loaded.notes });
  };
  const judge = (subject) => withSharedReader(subject.sides?.repository, () => readAndJudge(subject));
  if (flags.head === void 0) {
    return withSubject(context, diff === void 0 ? { workingTree: { base: flags.base } } : { diff }, judge);
  }
  const { base, head } = flags;
  const here = { directory: context.cwd, env: context.env, signal: context.signal };
  const findTarget = async () => findBaseTarget(here, base, await resolveCommit(here, head));
  const findBase = async () => {
    const repository2 = await openRepository(context);
    return (await findForkPoint(repository2, await resolveCommit(here, head))).base;
  };
  const { repository, range } = await openRange(context, base ?? await findBase(), head);
  return judge(changeSubject(repository, range, findTarget));
}
async function report(record, { format, sarif, color }) {
  const toSarif = async () => (await import("./sarif-U3QGGE5M.js")).renderSarif(record);
  if (format === "json") printJson(record);
  else if (format === "sarif") printData(await toSarif());
  else if (format === "markdown") print(await (await import("./record-6IW4MUFB.js")).renderMarkdown(record));
  else print(renderGate(record.gate, { color: color && useColor(), notes: notesWithTime(record) }));
  if (sarif !== void 0) await writeOutput(sarif, await toSarif());
}
export {
  register
};
