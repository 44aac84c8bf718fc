import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addBenchmarkFlags,
  holdBenchmark
} from "./chunk-FD3NYJBA.js";
import "./chunk-D53ZPLDL.js";
import "./chunk-ZMJ42GAW.js";
import {
  parsePositiveCount
} from "./chunk-3JU7552E.js";
import {
  withContext
} from "./chunk-AL64WFGT.js";
import {
  examples
} from "./chunk-FAQNPZ2V.js";
import {
  EXIT
} from "./chunk-QBNLSJBB.js";
import "./chunk-CAYYN2U3.js";
import "./chunk-AZEJN523.js";
import "./chunk-4NCZZLY7.js";
import "./chunk-N4I2GB6A.js";
import "./chunk-E2U6K5C3.js";
import {
  readContextFile
} from "./chunk-WOU4HBTW.js";
import "./chunk-FDLIDUSU.js";
import "./chunk-OUTLKEV3.js";
import "./chunk-4GQUCI6J.js";
import {
  loadSuite
} from "./chunk-PBPY4SIO.js";
import "./chunk-VRZOWWAA.js";
import "./chunk-TP2XFNMJ.js";
import "./chunk-SUF3DVV3.js";
import "./chunk-G34AFOGN.js";
import "./chunk-UJ3YWQLI.js";
import "./chunk-ZNQYQ64R.js";
import "./chunk-HQXDCJBO.js";
import "./chunk-JZUXDQE2.js";
import "./chunk-4J5OPMWS.js";
import "./chunk-Z7SF7BET.js";
import "./chunk-CFQ4E2ZR.js";
import "./chunk-SBSDRYVH.js";
import "./chunk-BQTJPS2B.js";
import "./chunk-OV2TSXVT.js";
import {
  readTaskFile
} from "./chunk-OVHQ2SUQ.js";
import "./chunk-PHBR6JLN.js";
import "./chunk-FBA45UVI.js";
import "./chunk-YE2DBFMC.js";
import "./chunk-MYC753KZ.js";
import "./chunk-PTSHCNXO.js";
import "./chunk-CORDC424.js";
import "./chunk-JLI6ROD4.js";
import "./chunk-545BRIIK.js";
import "./chunk-DLPLA6IB.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-OXI63TQZ.js";
import "./chunk-WTK666KO.js";
import "./chunk-7L4AYPBK.js";
import "./chunk-LCKXOWUY.js";
import "./chunk-7WWUEIGX.js";
import "./chunk-P5BUSH6A.js";
import "./chunk-OZZ5BDZK.js";
import "./chunk-ECPG7IUQ.js";
import "./chunk-APKNSE6C.js";
import "./chunk-EWPSOXWG.js";
import "./chunk-7DJHLFYJ.js";
import "./chunk-EA56IH2Z.js";
import {
  raceVerdict
} from "./chunk-DDA5XSMX.js";
import "./chunk-JN3GHTAY.js";
import "./chunk-TQNAXUWZ.js";
import "./chunk-NWDOP4NZ.js";
import "./chunk-2DNFZAWN.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-2PM5HXJT.js";
import "./chunk-E6WZQDJ5.js";
import "./chunk-KPMVUKCR.js";
import "./chunk-TVIV5HHG.js";
import "./chunk-TSQ3QU36.js";
import "./chunk-BA7HOKUK.js";
import "./chunk-RSYVZ3MF.js";
import "./chunk-C3IAPWYF.js";
import "./chunk-A7IBJHUF.js";
import "./chunk-4C54M7HP.js";
import "./chunk-AYSP6QAN.js";
import "./chunk-NI7SGXKO.js";
import "./chunk-UAMEYPT5.js";
import "./chunk-Z3DQ46FV.js";
import {
  PatchraceError
} from "./chunk-2N3633NG.js";
import "./chunk-R4CMX7PY.js";
import "./chunk-AVY7H4GY.js";
import "./chunk-J5P5SBCC.js";
import "./chunk-36E5E6EN.js";
import "./chunk-X7S3MI6H.js";
import "./chunk-KXEN67UP.js";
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
