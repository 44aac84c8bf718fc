import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  readTaskPaths
} from "./chunk-JQOKOXOA.js";
import {
  renderValidation
} from "./chunk-QX6EPJJM.js";
import {
  validateTask
} from "./chunk-BPZQEWGO.js";
import "./chunk-RN5IDT6Y.js";
import {
  readBuiltinTask
} from "./chunk-OHLTOZFX.js";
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
import "./chunk-LH3CMQUG.js";
import "./chunk-TVZSS2WK.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-KX7FDV7F.js";
import "./chunk-MEX3JSG3.js";
import "./chunk-J5P5SBCC.js";
import "./chunk-FJCXUZUO.js";
import {
  EXIT,
  PatchraceError,
  addCommonFlags,
  examples,
  formatOption,
  loadCliSettings,
  print,
  printJson,
  withContext
} from "./chunk-RBAWBFAH.js";
import "./chunk-ZLRVVXF5.js";

// src/cli/commands/validate.ts
function register(program) {
  addCommonFlags(program.command("validate")).description("check that tasks set up, and that their tests can tell a solution from none").argument("[tasks...]", "task files, or folders of them").option("--builtin <name>", "a built-in task").option("--sandbox <mode>", "auto, required or off").addOption(formatOption("terminal", "json")).addHelpText("after", examples("patchrace validate task.yaml")).action(validate);
}
function validate(paths, flags) {
  return withContext(async (context) => {
    const tasks = await readTaskPaths(context, paths);
    if (flags.builtin !== void 0) tasks.push({ task: await readBuiltinTask(flags.builtin) });
    if (tasks.length === 0)
      throw new PatchraceError("No task is given.", "Name a task file or a folder, or use --builtin NAME.");
    const layers = await loadCliSettings(context, flags);
    const validations = [];
    for (const task of tasks) {
      const validation = await validateTask({ ...context, ...layers, ...task });
      if (flags.format !== "json") print(renderValidation(validation));
      validations.push(validation);
    }
    if (flags.format === "json") printJson(validations);
    process.exitCode = validations.some(({ problem }) => problem !== void 0) ? EXIT.fail : EXIT.pass;
  });
}
export {
  register
};
