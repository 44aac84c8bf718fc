import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addBenchmarkFlags,
  holdBenchmark
} from "./chunk-GFST4ONK.js";
import "./chunk-5FOTFHUO.js";
import "./chunk-AH45JCIW.js";
import "./chunk-TK6NMP34.js";
import {
  readContextFile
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
import "./chunk-L7DPHVWO.js";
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
  parsePositiveCount
} from "./chunk-T6QY7EGW.js";
import "./chunk-E2U6K5C3.js";
import "./chunk-FQFRBVKS.js";
import "./chunk-S2I3QHZB.js";
import {
  raceVerdict
} from "./chunk-IMPAG4EP.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-ABVT7Y3L.js";
import "./chunk-2YQONQSF.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-KX7FDV7F.js";
import "./chunk-SML4L5V2.js";
import "./chunk-J5P5SBCC.js";
import "./chunk-56O5VIGJ.js";
import {
  EXIT,
  PatchraceError,
  examples,
  existsSync,
  readTaskFile,
  withContext
} from "./chunk-MD3NMZMT.js";
import "./chunk-ZLRVVXF5.js";

// src/cli/commands/context-eval.ts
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
