import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addMiningFlags
} from "./chunk-JMUKCFC3.js";
import {
  renderAssessment
} from "./chunk-BNY7C2XB.js";
import "./chunk-EONW3Y6J.js";
import {
  loadCliSettings
} from "./chunk-YKH64XHC.js";
import {
  withContext
} from "./chunk-OFDMQT42.js";
import {
  examples
} from "./chunk-VQSNAALZ.js";
import "./chunk-CAYYN2U3.js";
import {
  print,
  printJson
} from "./chunk-ULXNDERL.js";
import {
  assessHistory
} from "./chunk-WLGAFQX3.js";
import "./chunk-ORYD6JC7.js";
import "./chunk-2ULCFBSL.js";
import "./chunk-E2U6K5C3.js";
import "./chunk-API6MEII.js";
import "./chunk-XGRJNVT3.js";
import "./chunk-EA6ICGL2.js";
import "./chunk-NRGCJ5NB.js";
import "./chunk-7AMLBX4E.js";
import "./chunk-A74BGDCC.js";
import "./chunk-YE2DBFMC.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-QWED6MXP.js";
import "./chunk-TQNAXUWZ.js";
import "./chunk-5ROTLKWK.js";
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
import "./chunk-MNLSPRT6.js";
import "./chunk-CTFTGPLW.js";
import "./chunk-NI7SGXKO.js";
import "./chunk-AYSP6QAN.js";
import "./chunk-Z3DQ46FV.js";
import "./chunk-UAMEYPT5.js";
import "./chunk-2N3633NG.js";
import "./chunk-757ZEZYX.js";
import "./chunk-WTK666KO.js";
import "./chunk-J5P5SBCC.js";
import "./chunk-36E5E6EN.js";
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
