import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  createTextLookUp
} from "./chunk-USSXEQEH.js";
import {
  addMiningFlags
} from "./chunk-F5OECKWI.js";
import {
  renderMining
} from "./chunk-QX6EPJJM.js";
import "./chunk-MLAPMS72.js";
import {
  mineTasks
} from "./chunk-IJTQ3GYT.js";
import "./chunk-BPZQEWGO.js";
import "./chunk-3ULSYBWA.js";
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
import "./chunk-CTFTGPLW.js";
import "./chunk-JPN4JYSB.js";
import "./chunk-FYF53IWO.js";
import "./chunk-36E5E6EN.js";
import "./chunk-WTK666KO.js";
import {
  parsePositiveCount
} from "./chunk-ZUZLOTXW.js";
import "./chunk-E2U6K5C3.js";
import "./chunk-TLY3AFG6.js";
import "./chunk-LH3CMQUG.js";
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
  addCommonFlags,
  examples,
  loadCliSettings,
  openRepository,
  print,
  printJson,
  withContext
} from "./chunk-RBAWBFAH.js";
import "./chunk-ZLRVVXF5.js";

// src/cli/commands/mine.ts
function register(program) {
  addCommonFlags(addMiningFlags(program.command("mine"))).description("turn merged changes into benchmark tasks, checked by their own tests").option("-o, --output <folder>", "where the task files go", "patchrace-tasks").option("--limit <count>", "stop at this many tasks (default: 20)", parsePositiveCount).option("--sandbox <mode>", "auto, required or off").addHelpText("after", examples("patchrace mine --limit 30")).action(mine);
}
function mine(flags) {
  return withContext(async (context) => {
    const { ref, depth, output, limit } = flags;
    const lookUp = await createTextLookUp(await openRepository(context), context.env);
    const mining = await mineTasks({
      ...context,
      ...await loadCliSettings(context, flags),
      ref,
      depth,
      output,
      limit,
      lookUp
    });
    if (flags.format === "json") printJson(mining);
    else print(renderMining(mining, output));
    process.exitCode = mining.changes.some(({ file }) => file !== void 0) ? EXIT.pass : EXIT.fail;
  });
}
export {
  register
};
