import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addRaceFlags,
  runRaceCommand
} from "./chunk-SJOWV4E2.js";
import "./chunk-XDVGSLDX.js";
import "./chunk-RCPVWJB6.js";
import "./chunk-D53ZPLDL.js";
import "./chunk-ZMJ42GAW.js";
import "./chunk-AL64WFGT.js";
import {
  examples
} from "./chunk-FAQNPZ2V.js";
import "./chunk-QBNLSJBB.js";
import "./chunk-CAYYN2U3.js";
import "./chunk-AZEJN523.js";
import "./chunk-J7FXG3VR.js";
import "./chunk-ZF5AFYY4.js";
import "./chunk-FDLIDUSU.js";
import "./chunk-OUTLKEV3.js";
import "./chunk-4GQUCI6J.js";
import "./chunk-VRZOWWAA.js";
import "./chunk-TP2XFNMJ.js";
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
import "./chunk-OV2TSXVT.js";
import "./chunk-OVHQ2SUQ.js";
import "./chunk-PHBR6JLN.js";
import "./chunk-FBA45UVI.js";
import "./chunk-YE2DBFMC.js";
import "./chunk-MYC753KZ.js";
import "./chunk-JLI6ROD4.js";
import "./chunk-545BRIIK.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-OXI63TQZ.js";
import "./chunk-WTK666KO.js";
import "./chunk-7L4AYPBK.js";
import "./chunk-LCKXOWUY.js";
import "./chunk-7WWUEIGX.js";
import "./chunk-P5BUSH6A.js";
import "./chunk-OZZ5BDZK.js";
import "./chunk-ECPG7IUQ.js";
import "./chunk-APKNSE6C.js";
import "./chunk-EWPSOXWG.js";
import "./chunk-7DJHLFYJ.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-DDA5XSMX.js";
import "./chunk-JN3GHTAY.js";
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
import "./chunk-C3IAPWYF.js";
import "./chunk-A7IBJHUF.js";
import "./chunk-4C54M7HP.js";
import "./chunk-AYSP6QAN.js";
import "./chunk-NI7SGXKO.js";
import "./chunk-UAMEYPT5.js";
import "./chunk-Z3DQ46FV.js";
import "./chunk-2N3633NG.js";
import "./chunk-R4CMX7PY.js";
import "./chunk-AVY7H4GY.js";
import "./chunk-J5P5SBCC.js";
import "./chunk-36E5E6EN.js";
import "./chunk-X7S3MI6H.js";
import "./chunk-KXEN67UP.js";
import "./chunk-ZLRVVXF5.js";

// src/cli/commands/run.ts
function register(program) {
  addRaceFlags(program.command("run").description("race agents on a task file, a built-in task or a change")).option("--first-to-pass", "stop the rest once an entry is judged a pass").addHelpText(
    "after",
    examples(
      "patchrace run --base main -a claude -a codex",
      "patchrace run task.yaml --runs 3",
      "patchrace run --builtin lru-cache -a gemini"
    )
  ).action(runRaceCommand);
}
export {
  register
};
