import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addBenchmarkFlags,
  holdBenchmark
} from "./chunk-OUUXXHOL.js";
import "./chunk-ANX5C3UK.js";
import "./chunk-7FHJJNYR.js";
import "./chunk-SQRW25HG.js";
import {
  readContextFile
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
import "./chunk-CRKG4SDW.js";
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
  parsePositiveCount
} from "./chunk-ZUZLOTXW.js";
import "./chunk-E2U6K5C3.js";
import "./chunk-NI4WVHTW.js";
import "./chunk-TLY3AFG6.js";
import {
  raceVerdict
} from "./chunk-LH3CMQUG.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-TVZSS2WK.js";
import "./chunk-64W6GMDB.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-KX7FDV7F.js";
import "./chunk-MEX3JSG3.js";
import "./chunk-J5P5SBCC.js";
import "./chunk-FJCXUZUO.js";
import {
  EXIT,
  PatchraceError,
  examples,
  existsSync,
  readTaskFile,
  withContext
} from "./chunk-RBAWBFAH.js";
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
