import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  readTaskPaths
} from "./chunk-2Y5YN2DE.js";
import {
  renderValidation
} from "./chunk-SHCGATF4.js";
import {
  validateTask
} from "./chunk-A6TRUED4.js";
import "./chunk-CIFNLIDH.js";
import {
  readBuiltinTask
} from "./chunk-4WTHFZYK.js";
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
import "./chunk-IMPAG4EP.js";
import "./chunk-ABVT7Y3L.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-KX7FDV7F.js";
import "./chunk-SML4L5V2.js";
import "./chunk-J5P5SBCC.js";
import "./chunk-56O5VIGJ.js";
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
} from "./chunk-MD3NMZMT.js";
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
