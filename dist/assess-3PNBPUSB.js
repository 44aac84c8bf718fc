import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addMiningFlags
} from "./chunk-QM4H7PI3.js";
import {
  renderAssessment
} from "./chunk-7U42JCOF.js";
import {
  loadCliSettings
} from "./chunk-4KVUEUHT.js";
import "./chunk-2ZSHROSA.js";
import {
  withContext
} from "./chunk-AL64WFGT.js";
import {
  examples
} from "./chunk-EFP6KL57.js";
import "./chunk-CAYYN2U3.js";
import {
  print,
  printJson
} from "./chunk-AZEJN523.js";
import {
  assessHistory
} from "./chunk-KHYRR4AO.js";
import "./chunk-OAXBEYUR.js";
import "./chunk-AIPNZWS2.js";
import "./chunk-E2U6K5C3.js";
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
import "./chunk-CK6CICQ5.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-DDA5XSMX.js";
import "./chunk-VZGMIHTU.js";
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
import "./chunk-CTFTGPLW.js";
import "./chunk-4C54M7HP.js";
import "./chunk-DLJLMMIV.js";
import "./chunk-AYSP6QAN.js";
import "./chunk-Z3DQ46FV.js";
import "./chunk-NI7SGXKO.js";
import "./chunk-UAMEYPT5.js";
import "./chunk-2N3633NG.js";
import "./chunk-R4CMX7PY.js";
import "./chunk-J5P5SBCC.js";
import "./chunk-36E5E6EN.js";
import "./chunk-KXEN67UP.js";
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
