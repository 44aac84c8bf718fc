import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addBenchmarkFlags,
  addReportFlags,
  holdBenchmark,
  reportBenchmark
} from "./chunk-OUUXXHOL.js";
import "./chunk-ANX5C3UK.js";
import "./chunk-7FHJJNYR.js";
import {
  listRuns
} from "./chunk-TTEPCV63.js";
import "./chunk-SQRW25HG.js";
import {
  mergeShards,
  parseShard
} from "./chunk-ESAEDHWV.js";
import {
  loadSuite
} from "./chunk-RN5IDT6Y.js";
import "./chunk-RN2VQ34N.js";
import "./chunk-R5KHNPIU.js";
import "./chunk-XUJNY5PU.js";
import "./chunk-OHLTOZFX.js";
import "./chunk-B6FIJLXR.js";
import "./chunk-6NL6W5MM.js";
import "./chunk-AHJ4KLBR.js";
import "./chunk-XDZANYQ4.js";
import "./chunk-XRMQA4Y6.js";
import "./chunk-QWZU4NB6.js";
import {
  renderRuns
} from "./chunk-CRKG4SDW.js";
import "./chunk-D6PX3FU5.js";
import "./chunk-SIEWWMSU.js";
import "./chunk-VQWJ6TW4.js";
import "./chunk-C3IAPWYF.js";
import "./chunk-WHVNYWAZ.js";
import "./chunk-JCTNHXB5.js";
import "./chunk-VATUZ7VZ.js";
import "./chunk-KTDY2WPT.js";
import "./chunk-5QB4SAJM.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-XEBCSEPN.js";
import "./chunk-VMXPWD62.js";
import "./chunk-JSU2OTER.js";
import "./chunk-JKBUF2AE.js";
import "./chunk-V7BZWISY.js";
import "./chunk-JPN4JYSB.js";
import "./chunk-FYF53IWO.js";
import "./chunk-36E5E6EN.js";
import "./chunk-WTK666KO.js";
import "./chunk-AVY7H4GY.js";
import {
  addHistoryFlags,
  parsePositiveCount,
  printAnswer,
  withHistory
} from "./chunk-ZUZLOTXW.js";
import {
  findRun
} from "./chunk-OOZVE34D.js";
import "./chunk-E2U6K5C3.js";
import "./chunk-NI4WVHTW.js";
import "./chunk-TLY3AFG6.js";
import {
  raceVerdict
} from "./chunk-LH3CMQUG.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-TVZSS2WK.js";
import {
  readRun
} from "./chunk-64W6GMDB.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-KX7FDV7F.js";
import "./chunk-MEX3JSG3.js";
import "./chunk-J5P5SBCC.js";
import "./chunk-FJCXUZUO.js";
import {
  EXIT,
  PatchraceError,
  examples,
  formatOption,
  splitList,
  withContext
} from "./chunk-RBAWBFAH.js";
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
