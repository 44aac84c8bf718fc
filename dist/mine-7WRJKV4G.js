import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  createTextLookUp
} from "./chunk-G6TL4T3C.js";
import {
  addMiningFlags
} from "./chunk-U5C3D6YP.js";
import {
  renderMining
} from "./chunk-SHCGATF4.js";
import "./chunk-J3L6EXFZ.js";
import {
  mineTasks
} from "./chunk-IERVSQRK.js";
import "./chunk-A6TRUED4.js";
import "./chunk-4N5KZUUF.js";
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
import "./chunk-CTFTGPLW.js";
import "./chunk-LVPQQIH6.js";
import "./chunk-ORERG3TO.js";
import "./chunk-36E5E6EN.js";
import "./chunk-WTK666KO.js";
import {
  parsePositiveCount
} from "./chunk-T6QY7EGW.js";
import "./chunk-E2U6K5C3.js";
import "./chunk-S2I3QHZB.js";
import "./chunk-IMPAG4EP.js";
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
  addCommonFlags,
  examples,
  loadCliSettings,
  openRepository,
  print,
  printJson,
  withContext
} from "./chunk-MD3NMZMT.js";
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
