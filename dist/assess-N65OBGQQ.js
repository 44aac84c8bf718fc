import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addMiningFlags
} from "./chunk-U5C3D6YP.js";
import {
  renderAssessment
} from "./chunk-SHCGATF4.js";
import {
  assessHistory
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
import "./chunk-T6QY7EGW.js";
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
  examples,
  loadCliSettings,
  print,
  printJson,
  withContext
} from "./chunk-MD3NMZMT.js";
import "./chunk-ZLRVVXF5.js";

// src/cli/commands/assess.ts
function register(program) {
  addMiningFlags(program.command("assess")).description("preview which merged changes could become tasks, without running anything").addHelpText("after", examples("patchrace assess --depth 500")).action(async ({ ref, depth, format }) => {
    const assessment = await withContext(
      async (context) => assessHistory({ ...context, ...await loadCliSettings(context, {}), ref, depth })
    );
    if (format === "json") printJson(assessment);
    else print(renderAssessment(assessment));
  });
}
export {
  register
};
