import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addBenchmarkFlags,
  addReportFlags,
  holdBenchmark,
  reportBenchmark
} from "./chunk-YYMXIW6A.js";
import "./chunk-4KVUEUHT.js";
import "./chunk-D53ZPLDL.js";
import {
  addHistoryFlags,
  parsePositiveCount,
  printAnswer,
  withHistory
} from "./chunk-2ZSHROSA.js";
import {
  withContext
} from "./chunk-AL64WFGT.js";
import {
  examples,
  formatOption
} from "./chunk-EFP6KL57.js";
import {
  EXIT
} from "./chunk-QBNLSJBB.js";
import "./chunk-CAYYN2U3.js";
import "./chunk-AZEJN523.js";
import "./chunk-4NCZZLY7.js";
import {
  listRuns
} from "./chunk-CXZT64YO.js";
import "./chunk-3UE7DSY6.js";
import {
  findRun
} from "./chunk-VQLRCW2Z.js";
import "./chunk-E2U6K5C3.js";
import {
  mergeShards,
  parseShard
} from "./chunk-RK3D6OYS.js";
import {
  loadSuite
} from "./chunk-PDSN2KI2.js";
import "./chunk-AA4KEYNV.js";
import "./chunk-7HCR4LHO.js";
import "./chunk-OUNLLEV7.js";
import "./chunk-LDQD4CBS.js";
import "./chunk-7OZKZ26B.js";
import "./chunk-RH2WUU5T.js";
import "./chunk-FIJW5AKT.js";
import "./chunk-BBR2J7W3.js";
import "./chunk-VFACT4FX.js";
import "./chunk-YE2DBFMC.js";
import "./chunk-JNPYBA5D.js";
import {
  renderRuns
} from "./chunk-HEX27SOO.js";
import "./chunk-NW45Z6KT.js";
import "./chunk-K7UZEVCN.js";
import "./chunk-MNUIMK2F.js";
import "./chunk-KEHSTSWK.js";
import "./chunk-VHO6GHG3.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-JN3GHTAY.js";
import "./chunk-TQNAXUWZ.js";
import "./chunk-V2ZCPXKP.js";
import "./chunk-5KYYVOOP.js";
import "./chunk-NZK3YAQN.js";
import "./chunk-FVXIRWEH.js";
import "./chunk-YZKREDU6.js";
import "./chunk-L3LKQ242.js";
import "./chunk-SVGU6ZIF.js";
import "./chunk-X6ZIGBD7.js";
import "./chunk-GROOUAUX.js";
import "./chunk-OV2TSXVT.js";
import "./chunk-MYC753KZ.js";
import "./chunk-EQ32NJVI.js";
import "./chunk-PHBR6JLN.js";
import "./chunk-E6WZQDJ5.js";
import "./chunk-KPMVUKCR.js";
import "./chunk-TVIV5HHG.js";
import "./chunk-TL3NSM4I.js";
import "./chunk-CK6CICQ5.js";
import "./chunk-K3VPSSNJ.js";
import {
  raceVerdict
} from "./chunk-DDA5XSMX.js";
import {
  readRun
} from "./chunk-VZGMIHTU.js";
import "./chunk-KCRGYFG6.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-BA7HOKUK.js";
import "./chunk-FBA45UVI.js";
import "./chunk-TSQ3QU36.js";
import "./chunk-RSYVZ3MF.js";
import "./chunk-WTK666KO.js";
import "./chunk-U76IRGDX.js";
import "./chunk-BCGKBC63.js";
import "./chunk-4NQ72HUL.js";
import "./chunk-P5BUSH6A.js";
import "./chunk-ZQ3C4FJV.js";
import "./chunk-X7S3MI6H.js";
import "./chunk-OZZ5BDZK.js";
import {
  splitList
} from "./chunk-4C54M7HP.js";
import "./chunk-C3IAPWYF.js";
import "./chunk-DLJLMMIV.js";
import "./chunk-AYSP6QAN.js";
import "./chunk-Z3DQ46FV.js";
import "./chunk-NI7SGXKO.js";
import "./chunk-UAMEYPT5.js";
import {
  PatchraceError
} from "./chunk-2N3633NG.js";
import "./chunk-R4CMX7PY.js";
import "./chunk-AVY7H4GY.js";
import "./chunk-J5P5SBCC.js";
import "./chunk-36E5E6EN.js";
import "./chunk-KXEN67UP.js";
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
