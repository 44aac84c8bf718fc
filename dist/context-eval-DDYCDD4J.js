import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addBenchmarkFlags,
  holdBenchmark
} from "./chunk-FCX4GLP6.js";
import {
  parsePositiveCount
} from "./chunk-EONW3Y6J.js";
import "./chunk-YKH64XHC.js";
import {
  withContext
} from "./chunk-OFDMQT42.js";
import {
  examples
} from "./chunk-VQSNAALZ.js";
import "./chunk-JSLAOVBS.js";
import "./chunk-CAYYN2U3.js";
import {
  EXIT
} from "./chunk-QBNLSJBB.js";
import "./chunk-ULXNDERL.js";
import "./chunk-RYBNTCTZ.js";
import "./chunk-53FPGDC5.js";
import "./chunk-E2U6K5C3.js";
import {
  readContextFile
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
import "./chunk-S3LCHXZE.js";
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
import "./chunk-5ROTLKWK.js";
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
import {
  readTaskFile
} from "./chunk-DLGYSU5H.js";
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
import "./chunk-6NRLXRH6.js";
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

// src/cli/commands/context-eval.ts
import { existsSync } from "node:fs";
import { resolve } from "node:path";
function register(program) {
  addBenchmarkFlags(program.command("context-eval")).description("measure whether a context file helps: every agent runs with it and without it").requiredOption("--context-file <file>", "the file to test, such as AGENTS.md").option("--task <file>", "one task file, or the name of a built-in task").option("--benchmark", "all the built-in tasks, or those in --task-dir").option("--trials <count>", "attempts per task on each side, at least 2", parsePositiveCount, 3).addHelpText(
    "after",
    examples("patchrace context-eval --context-file AGENTS.md --task-dir tasks --agents claude --output ab.json")
  ).action((flags) => withContext((context) => evaluate(context, flags)));
}
async function evaluate(context, flags) {
  if (flags.trials < 2)
    throw new PatchraceError(
      "--trials must be at least 2.",
      "One trial on each side cannot tell an effect from chance."
    );
  const choice = {
    contextFile: await readContextFile(context, flags.contextFile),
    tasks: await readTasks(context, flags)
  };
  const saved = await holdBenchmark(context, flags, choice);
  if (saved !== void 0 && raceVerdict(saved.record) === "unknown") process.exitCode = EXIT.unknown;
}
async function readTasks(context, { task, benchmark, taskDir }) {
  if (task === void 0 ? !benchmark && taskDir === void 0 : benchmark) {
    throw new PatchraceError("Choose the tasks in one way.", "Give --task, --benchmark or --task-dir.");
  }
  if (task === void 0) return loadSuite(context, { taskDir });
  const path = resolve(context.cwd, task);
  return existsSync(path) || /\.ya?ml$/i.test(task) ? [{ task: await readTaskFile(path), path }] : loadSuite(context, { taskDir, names: [task] });
}
export {
  register
};
