import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  readTaskPaths
} from "./chunk-JWEV7PVT.js";
import {
  renderValidation
} from "./chunk-7U42JCOF.js";
import {
  loadCliSettings
} from "./chunk-4KVUEUHT.js";
import {
  withContext
} from "./chunk-AL64WFGT.js";
import {
  addCommonFlags,
  examples,
  formatOption
} from "./chunk-EFP6KL57.js";
import {
  EXIT
} from "./chunk-QBNLSJBB.js";
import "./chunk-CAYYN2U3.js";
import {
  print,
  printJson
} from "./chunk-AZEJN523.js";
import {
  validateTask
} from "./chunk-OAXBEYUR.js";
import "./chunk-PDSN2KI2.js";
import {
  readBuiltinTask
} from "./chunk-LDQD4CBS.js";
import "./chunk-7OZKZ26B.js";
import "./chunk-RH2WUU5T.js";
import "./chunk-VFACT4FX.js";
import "./chunk-YE2DBFMC.js";
import "./chunk-NW45Z6KT.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-TQNAXUWZ.js";
import "./chunk-V2ZCPXKP.js";
import "./chunk-NZK3YAQN.js";
import "./chunk-FVXIRWEH.js";
import "./chunk-YZKREDU6.js";
import "./chunk-L3LKQ242.js";
import "./chunk-SVGU6ZIF.js";
import "./chunk-X6ZIGBD7.js";
import "./chunk-GROOUAUX.js";
import "./chunk-MYC753KZ.js";
import "./chunk-EQ32NJVI.js";
import "./chunk-PHBR6JLN.js";
import "./chunk-E6WZQDJ5.js";
import "./chunk-KPMVUKCR.js";
import "./chunk-TVIV5HHG.js";
import "./chunk-DDA5XSMX.js";
import "./chunk-KCRGYFG6.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-BA7HOKUK.js";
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
