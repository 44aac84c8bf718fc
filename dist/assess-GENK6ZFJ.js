import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addMiningFlags
} from "./chunk-6UD5CM2X.js";
import {
  renderAssessment
} from "./chunk-MW2MTANN.js";
import "./chunk-3JU7552E.js";
import {
  withContext
} from "./chunk-AL64WFGT.js";
import {
  examples
} from "./chunk-FAQNPZ2V.js";
import "./chunk-CAYYN2U3.js";
import {
  print,
  printJson
} from "./chunk-AZEJN523.js";
import {
  assessHistory
} from "./chunk-ZNX664AX.js";
import "./chunk-HPG762PP.js";
import "./chunk-I6TX35H3.js";
import "./chunk-E2U6K5C3.js";
import "./chunk-G34AFOGN.js";
import "./chunk-UJ3YWQLI.js";
import "./chunk-ZNQYQ64R.js";
import "./chunk-HQXDCJBO.js";
import "./chunk-JZUXDQE2.js";
import "./chunk-4J5OPMWS.js";
import "./chunk-Z7SF7BET.js";
import "./chunk-CFQ4E2ZR.js";
import "./chunk-SBSDRYVH.js";
import "./chunk-YE2DBFMC.js";
import "./chunk-MYC753KZ.js";
import "./chunk-DLPLA6IB.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-OXI63TQZ.js";
import "./chunk-WTK666KO.js";
import "./chunk-7L4AYPBK.js";
import "./chunk-LCKXOWUY.js";
import "./chunk-7WWUEIGX.js";
import "./chunk-P5BUSH6A.js";
import "./chunk-OZZ5BDZK.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-DDA5XSMX.js";
import "./chunk-TQNAXUWZ.js";
import "./chunk-NWDOP4NZ.js";
import "./chunk-2DNFZAWN.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-2PM5HXJT.js";
import "./chunk-E6WZQDJ5.js";
import "./chunk-KPMVUKCR.js";
import "./chunk-TVIV5HHG.js";
import "./chunk-TSQ3QU36.js";
import "./chunk-BA7HOKUK.js";
import "./chunk-RSYVZ3MF.js";
import "./chunk-CTFTGPLW.js";
import "./chunk-A7IBJHUF.js";
import "./chunk-NI7SGXKO.js";
import "./chunk-UAMEYPT5.js";
import "./chunk-Z3DQ46FV.js";
import "./chunk-2N3633NG.js";
import "./chunk-R4CMX7PY.js";
import "./chunk-J5P5SBCC.js";
import "./chunk-36E5E6EN.js";
import "./chunk-X7S3MI6H.js";
import "./chunk-KXEN67UP.js";
import "./chunk-ZLRVVXF5.js";

// src/cli/commands/assess.ts
function register(program) {
  addMiningFlags(program.command("assess")).description("preview which merged changes could become tasks, without running anything").addHelpText("after", examples("patchrace assess --depth 500")).action(async ({ ref, depth, format }) => {
    const assessment = await withContext((context) => assessHistory({ ...context, ref, depth }));
    if (format === "json") printJson(assessment);
    else print(renderAssessment(assessment));
  });
}
export {
  register
};
