import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addRaceFlags,
  runRaceCommand
} from "./chunk-XVCCB7Y6.js";
import "./chunk-TOPVVCAP.js";
import "./chunk-5FOTFHUO.js";
import "./chunk-DU52SHQL.js";
import "./chunk-FLHHLL3M.js";
import "./chunk-EQOOKRLK.js";
import "./chunk-4WTHFZYK.js";
import "./chunk-JRELUZLK.js";
import "./chunk-AXYWZ5J5.js";
import "./chunk-PF7GHYYK.js";
import "./chunk-ECUMFNIY.js";
import "./chunk-G5F24QTL.js";
import "./chunk-FT2WUZAZ.js";
import "./chunk-L7DPHVWO.js";
import "./chunk-DIKCDRY6.js";
import "./chunk-EAGGS6XZ.js";
import "./chunk-FMQFKZ24.js";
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
import "./chunk-K3VPSSNJ.js";
import "./chunk-ABVT7Y3L.js";
import "./chunk-2YQONQSF.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-KX7FDV7F.js";
import "./chunk-SML4L5V2.js";
import "./chunk-J5P5SBCC.js";
import "./chunk-56O5VIGJ.js";
import {
  examples
} from "./chunk-MD3NMZMT.js";
import "./chunk-ZLRVVXF5.js";

// src/cli/commands/race.ts
function register(program) {
  addRaceFlags(
    program.command("race").description("like run, but the first entry judged a pass wins and the rest are stopped")
  ).addHelpText("after", examples("patchrace race task.yaml --agent claude --agent codex")).action((task, flags) => runRaceCommand(task, { ...flags, firstToPass: true }));
}
export {
  register
};
