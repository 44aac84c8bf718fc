import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  createTextLookUp
} from "./chunk-C2XMBQES.js";
import {
  addMiningFlags
} from "./chunk-6UD5CM2X.js";
import {
  renderMining
} from "./chunk-MW2MTANN.js";
import {
  loadCliSettings
} from "./chunk-ZMJ42GAW.js";
import {
  parsePositiveCount
} from "./chunk-3JU7552E.js";
import {
  withContext
} from "./chunk-AL64WFGT.js";
import {
  addCommonFlags,
  examples
} from "./chunk-FAQNPZ2V.js";
import "./chunk-PS2VGGSH.js";
import {
  EXIT
} from "./chunk-QBNLSJBB.js";
import "./chunk-CAYYN2U3.js";
import {
  print,
  printJson
} from "./chunk-AZEJN523.js";
import {
  mineTasks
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
import "./chunk-BQTJPS2B.js";
import "./chunk-OVHQ2SUQ.js";
import "./chunk-PHBR6JLN.js";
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
import {
  openRepository
} from "./chunk-TSQ3QU36.js";
import "./chunk-BA7HOKUK.js";
import "./chunk-RSYVZ3MF.js";
import "./chunk-CTFTGPLW.js";
import "./chunk-A7IBJHUF.js";
import "./chunk-4C54M7HP.js";
import "./chunk-AYSP6QAN.js";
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
