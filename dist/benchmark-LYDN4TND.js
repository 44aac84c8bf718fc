import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addBenchmarkFlags,
  addReportFlags,
  holdBenchmark,
  reportBenchmark
} from "./chunk-GFST4ONK.js";
import "./chunk-5FOTFHUO.js";
import "./chunk-AH45JCIW.js";
import {
  listRuns
} from "./chunk-DESFCDL4.js";
import "./chunk-TK6NMP34.js";
import {
  mergeShards,
  parseShard
} from "./chunk-54FPDIUT.js";
import {
  loadSuite
} from "./chunk-CIFNLIDH.js";
import "./chunk-PGEHSKIP.js";
import "./chunk-KZ75Y6KY.js";
import "./chunk-EQOOKRLK.js";
import "./chunk-4WTHFZYK.js";
import "./chunk-JRELUZLK.js";
import "./chunk-AXYWZ5J5.js";
import "./chunk-PF7GHYYK.js";
import "./chunk-ECUMFNIY.js";
import "./chunk-G5F24QTL.js";
import "./chunk-FT2WUZAZ.js";
import {
  renderRuns
} from "./chunk-L7DPHVWO.js";
import "./chunk-DIKCDRY6.js";
import "./chunk-EAGGS6XZ.js";
import "./chunk-FMQFKZ24.js";
import "./chunk-C3IAPWYF.js";
import "./chunk-PWHQYBSF.js";
import "./chunk-6L5ILV5U.js";
import "./chunk-V47CLJJ4.js";
import "./chunk-2A4QOGWU.js";
import "./chunk-TBIIHMYA.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-HBYJQ6XF.js";
import "./chunk-56ZQ5GHB.js";
import "./chunk-I6S37A4B.js";
import "./chunk-KO3JTEXM.js";
import "./chunk-V7BZWISY.js";
import "./chunk-LVPQQIH6.js";
import "./chunk-ORERG3TO.js";
import "./chunk-36E5E6EN.js";
import "./chunk-WTK666KO.js";
import "./chunk-AVY7H4GY.js";
import {
  addHistoryFlags,
  parsePositiveCount,
  printAnswer,
  withHistory
} from "./chunk-T6QY7EGW.js";
import {
  findRun
} from "./chunk-BGNTH3X2.js";
import "./chunk-E2U6K5C3.js";
import "./chunk-FQFRBVKS.js";
import "./chunk-S2I3QHZB.js";
import {
  raceVerdict
} from "./chunk-IMPAG4EP.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-ABVT7Y3L.js";
import {
  readRun
} from "./chunk-2YQONQSF.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-KX7FDV7F.js";
import "./chunk-SML4L5V2.js";
import "./chunk-J5P5SBCC.js";
import "./chunk-56O5VIGJ.js";
import {
  EXIT,
  PatchraceError,
  examples,
  formatOption,
  splitList,
  withContext
} from "./chunk-MD3NMZMT.js";
import "./chunk-ZLRVVXF5.js";

// src/cli/commands/benchmark.ts
function register(program) {
  program.enablePositionalOptions();
  const benchmark = addBenchmarkFlags(program.command("benchmark").enablePositionalOptions()).description("run agents \xD7 tasks \xD7 trials, and say whether the differences are real").option("--tasks <names>", "only these tasks, by comma").option("--difficulty <labels>", "only tasks with one of these labels").option("--trials <count>", "attempts per task and setup (default: 1)", parsePositiveCount).option("--shard <k/n>", "run only this part, such as 2/4").addHelpText(
    "after",
    examples(
      "patchrace benchmark --agents claude,codex --difficulty easy",
      "patchrace benchmark --agents claude,codex --task-dir tasks --trials 3 --max-cost-usd 50"
    )
  ).action(run);
  addHistoryFlags(benchmark.command("history")).description("list past benchmarks, newest first").option("--limit <count>", "how many to show", parsePositiveCount, 20).addOption(formatOption("terminal", "markdown", "json")).addHelpText("after", examples("patchrace benchmark history")).action(list);
  addReportFlags(addHistoryFlags(benchmark.command("show"))).description("report a past benchmark again").argument("[id]", "its id, or the start of it (default: the last one)").addHelpText("after", examples("patchrace benchmark show --output report.html")).action(show);
  addReportFlags(benchmark.command("merge")).description("join the shards of a benchmark into one run").argument("<records...>", "each shard's record.json or its folder").addHelpText("after", examples("patchrace benchmark merge shards/*/record.json")).action(merge);
}
function run(flags) {
  return withContext(async (context) => {
    const choice = {
      taskDir: flags.taskDir,
      names: splitList(flags.tasks ?? ""),
      difficulties: splitList(flags.difficulty ?? "")
    };
    const shard = flags.shard === void 0 ? void 0 : parseShard(flags.shard);
    const saved = await holdBenchmark(context, flags, { tasks: await loadSuite(context, choice), shard });
    if (saved === void 0) return;
    const verdict = raceVerdict(saved.record);
    process.exitCode = EXIT[shard !== void 0 && verdict === "fail" ? "pass" : verdict];
  });
}
function onlyBenchmarks(history) {
  const isBenchmark = ({ kind }) => kind === "benchmark" || kind === "context-eval";
  return { ...history, records: history.records.filter(isBenchmark), unfinished: [] };
}
function list(flags) {
  return withHistory(flags, (history) => {
    const runs = listRuns(onlyBenchmarks(history).records);
    printAnswer(runs.slice(0, flags.limit), {
      history,
      format: flags.format,
      render: (shown, format) => renderRuns(shown, format, runs.length),
      ifNone: "No benchmark has been run here. Start one with `patchrace benchmark --agents A,B`."
    });
  });
}
function show(id, flags) {
  return withHistory(flags, async (history) => {
    const saved = await findRun(onlyBenchmarks(history), id);
    if (saved === void 0)
      throw new PatchraceError("There is no saved benchmark.", "Start one with `patchrace benchmark --agents A,B`.");
    await reportBenchmark(saved, flags);
  });
}
function merge(paths, flags) {
  return withContext(async (context) => {
    const saved = await mergeShards({ ...context, runs: await Promise.all(paths.map((path) => readRun(path))) });
    await reportBenchmark(saved, flags);
    process.exitCode = EXIT[saved.record.benchmark?.missingShards ? "unknown" : raceVerdict(saved.record)];
  });
}
export {
  register
};
