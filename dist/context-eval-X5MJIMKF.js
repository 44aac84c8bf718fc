import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addBenchmarkFlags,
  holdBenchmark
} from "./chunk-YYMXIW6A.js";
import "./chunk-4KVUEUHT.js";
import "./chunk-D53ZPLDL.js";
import {
  parsePositiveCount
} from "./chunk-2ZSHROSA.js";
import {
  withContext
} from "./chunk-AL64WFGT.js";
import {
  examples
} from "./chunk-EFP6KL57.js";
import {
  EXIT
} from "./chunk-QBNLSJBB.js";
import "./chunk-CAYYN2U3.js";
import "./chunk-AZEJN523.js";
import "./chunk-4NCZZLY7.js";
import "./chunk-3UE7DSY6.js";
import "./chunk-E2U6K5C3.js";
import {
  readContextFile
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
import "./chunk-HEX27SOO.js";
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
import {
  readTaskFile
} from "./chunk-EQ32NJVI.js";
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
import "./chunk-VZGMIHTU.js";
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
import "./chunk-4C54M7HP.js";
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
