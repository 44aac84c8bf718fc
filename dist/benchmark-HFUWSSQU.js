import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addBenchmarkFlags,
  addReportFlags,
  holdBenchmark,
  reportBenchmark
} from "./chunk-FCX4GLP6.js";
import {
  addHistoryFlags,
  parsePositiveCount,
  printAnswer,
  withHistory
} from "./chunk-EONW3Y6J.js";
import "./chunk-YKH64XHC.js";
import {
  withContext
} from "./chunk-OFDMQT42.js";
import {
  examples,
  formatOption
} from "./chunk-VQSNAALZ.js";
import "./chunk-JSLAOVBS.js";
import "./chunk-CAYYN2U3.js";
import {
  EXIT
} from "./chunk-QBNLSJBB.js";
import "./chunk-ULXNDERL.js";
import {
  findRun
} from "./chunk-T5MSXWAO.js";
import "./chunk-RYBNTCTZ.js";
import {
  listRuns
} from "./chunk-HNP6FZ3P.js";
import "./chunk-53FPGDC5.js";
import "./chunk-E2U6K5C3.js";
import {
  mergeShards,
  parseShard
} from "./chunk-Q67OVZAA.js";
import {
  loadSuite
} from "./chunk-2N33CQSG.js";
import "./chunk-IOUTYJPP.js";
import "./chunk-ST3X5DOW.js";
import "./chunk-E3O2AT4Q.js";
import "./chunk-API6MEII.js";
import "./chunk-ARDH2RX3.js";
import "./chunk-MZ3KLC6V.js";
import "./chunk-XGRJNVT3.js";
import "./chunk-EA6ICGL2.js";
import "./chunk-NRGCJ5NB.js";
import "./chunk-WJR4DDMB.js";
import "./chunk-ROKPFS73.js";
import "./chunk-7AMLBX4E.js";
import "./chunk-A74BGDCC.js";
import "./chunk-YE2DBFMC.js";
import "./chunk-6Z2ZD5CE.js";
import {
  renderRuns
} from "./chunk-S3LCHXZE.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-ZRXVJASR.js";
import "./chunk-3TVYLB25.js";
import "./chunk-VADNYMT4.js";
import "./chunk-WFDH5FLE.js";
import "./chunk-EA56IH2Z.js";
import {
  raceVerdict
} from "./chunk-QWED6MXP.js";
import "./chunk-JN3GHTAY.js";
import "./chunk-TQNAXUWZ.js";
import {
  readRun
} from "./chunk-5ROTLKWK.js";
import "./chunk-O43P7XPC.js";
import "./chunk-TUM5OTRS.js";
import "./chunk-WCDLWNYX.js";
import "./chunk-7IPVA53G.js";
import "./chunk-V64UJ2TO.js";
import "./chunk-PYYSIM3A.js";
import "./chunk-YCVQRR3F.js";
import "./chunk-KAM4DKR5.js";
import "./chunk-HLH5BQUR.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-X6ZIGBD7.js";
import "./chunk-GROOUAUX.js";
import "./chunk-BWWD33FY.js";
import "./chunk-O5SV2ZD4.js";
import "./chunk-OV2TSXVT.js";
import "./chunk-DWTSO5RX.js";
import "./chunk-MYC753KZ.js";
import "./chunk-DLGYSU5H.js";
import "./chunk-PHBR6JLN.js";
import "./chunk-E6WZQDJ5.js";
import "./chunk-KPMVUKCR.js";
import "./chunk-TVIV5HHG.js";
import "./chunk-TSQ3QU36.js";
import "./chunk-RSYVZ3MF.js";
import "./chunk-OF2YMBUG.js";
import "./chunk-3GFHRO2Z.js";
import "./chunk-5GH4UJZ6.js";
import "./chunk-P5BUSH6A.js";
import "./chunk-CC3LRSDE.js";
import "./chunk-X7S3MI6H.js";
import "./chunk-OZZ5BDZK.js";
import "./chunk-KXEN67UP.js";
import {
  splitList
} from "./chunk-6NRLXRH6.js";
import "./chunk-C3IAPWYF.js";
import "./chunk-MNLSPRT6.js";
import "./chunk-NI7SGXKO.js";
import "./chunk-AYSP6QAN.js";
import "./chunk-Z3DQ46FV.js";
import "./chunk-UAMEYPT5.js";
import {
  PatchraceError
} from "./chunk-2N3633NG.js";
import "./chunk-757ZEZYX.js";
import "./chunk-AVY7H4GY.js";
import "./chunk-WTK666KO.js";
import "./chunk-J5P5SBCC.js";
import "./chunk-36E5E6EN.js";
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
