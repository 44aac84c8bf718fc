import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  readTaskPaths
} from "./chunk-AABBLFHQ.js";
import {
  renderValidation
} from "./chunk-BNY7C2XB.js";
import {
  loadCliSettings
} from "./chunk-YKH64XHC.js";
import {
  withContext
} from "./chunk-OFDMQT42.js";
import {
  addCommonFlags,
  examples,
  formatOption
} from "./chunk-VQSNAALZ.js";
import "./chunk-CAYYN2U3.js";
import {
  EXIT
} from "./chunk-QBNLSJBB.js";
import {
  print,
  printJson
} from "./chunk-ULXNDERL.js";
import {
  validateTask
} from "./chunk-2ULCFBSL.js";
import "./chunk-2N33CQSG.js";
import {
  readBuiltinTask
} from "./chunk-MZ3KLC6V.js";
import "./chunk-XGRJNVT3.js";
import "./chunk-EA6ICGL2.js";
import "./chunk-NRGCJ5NB.js";
import "./chunk-7AMLBX4E.js";
import "./chunk-A74BGDCC.js";
import "./chunk-YE2DBFMC.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-QWED6MXP.js";
import "./chunk-TQNAXUWZ.js";
import "./chunk-O43P7XPC.js";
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
