import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addMiningFlags
} from "./chunk-F5OECKWI.js";
import {
  renderAssessment
} from "./chunk-QX6EPJJM.js";
import {
  assessHistory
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
import "./chunk-ZUZLOTXW.js";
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
  examples,
  loadCliSettings,
  print,
  printJson,
  withContext
} from "./chunk-RBAWBFAH.js";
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
