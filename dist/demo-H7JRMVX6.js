import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  printRace
} from "./chunk-DUSKJW4J.js";
import "./chunk-DDACI6DT.js";
import "./chunk-4KVUEUHT.js";
import {
  renderGate
} from "./chunk-TB3P47AY.js";
import "./chunk-RCPVWJB6.js";
import "./chunk-D53ZPLDL.js";
import {
  withContext
} from "./chunk-AL64WFGT.js";
import {
  examples,
  formatOption
} from "./chunk-EFP6KL57.js";
import {
  EXIT
} from "./chunk-QBNLSJBB.js";
import "./chunk-CAYYN2U3.js";
import {
  print,
  useColor
} from "./chunk-AZEJN523.js";
import {
  demo
} from "./chunk-RABOTURE.js";
import "./chunk-QHNMAVEA.js";
import "./chunk-P3RUUVFY.js";
import "./chunk-OUNLLEV7.js";
import "./chunk-LDQD4CBS.js";
import "./chunk-7OZKZ26B.js";
import "./chunk-RH2WUU5T.js";
import "./chunk-FIJW5AKT.js";
import "./chunk-BBR2J7W3.js";
import "./chunk-VFACT4FX.js";
import "./chunk-YE2DBFMC.js";
import "./chunk-JNPYBA5D.js";
import "./chunk-HEX27SOO.js";
import "./chunk-NW45Z6KT.js";
import "./chunk-K7UZEVCN.js";
import "./chunk-MNUIMK2F.js";
import "./chunk-KEHSTSWK.js";
import "./chunk-VHO6GHG3.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-JN3GHTAY.js";
import "./chunk-TQNAXUWZ.js";
import "./chunk-V2ZCPXKP.js";
import "./chunk-5KYYVOOP.js";
import "./chunk-NZK3YAQN.js";
import "./chunk-FVXIRWEH.js";
import "./chunk-YZKREDU6.js";
import "./chunk-L3LKQ242.js";
import "./chunk-SVGU6ZIF.js";
import "./chunk-X6ZIGBD7.js";
import "./chunk-GROOUAUX.js";
import "./chunk-ERMUP24Q.js";
import "./chunk-GP2J4NRC.js";
import "./chunk-OV2TSXVT.js";
import "./chunk-MYC753KZ.js";
import "./chunk-EQ32NJVI.js";
import "./chunk-PHBR6JLN.js";
import "./chunk-E6WZQDJ5.js";
import "./chunk-KPMVUKCR.js";
import "./chunk-TVIV5HHG.js";
import "./chunk-K3VPSSNJ.js";
import {
  raceVerdict
} from "./chunk-DDA5XSMX.js";
import "./chunk-VZGMIHTU.js";
import "./chunk-KCRGYFG6.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-BA7HOKUK.js";
import "./chunk-FBA45UVI.js";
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
import "./chunk-4C54M7HP.js";
import "./chunk-C3IAPWYF.js";
import "./chunk-DLJLMMIV.js";
import "./chunk-AYSP6QAN.js";
import "./chunk-Z3DQ46FV.js";
import "./chunk-NI7SGXKO.js";
import "./chunk-UAMEYPT5.js";
import "./chunk-2N3633NG.js";
import "./chunk-R4CMX7PY.js";
import "./chunk-AVY7H4GY.js";
import "./chunk-J5P5SBCC.js";
import "./chunk-36E5E6EN.js";
import "./chunk-KXEN67UP.js";
import "./chunk-ZLRVVXF5.js";

// src/cli/commands/demo.ts
function register(program) {
  program.command("demo").description("gate and race a small pull request with scripted agents; needs no key and no network").addOption(formatOption("terminal", "json")).addHelpText("after", examples("patchrace demo")).action(async ({ format }) => {
    const run = await withContext(demo);
    if (format === "terminal" && run.record.gate)
      print(`
${renderGate(run.record.gate, { color: useColor() })}

`);
    printRace(run, format);
    if (format === "terminal") print("\nNext, in a repository of your own: patchrace init");
    process.exitCode = EXIT[raceVerdict(run.record)];
  });
}
export {
  register
};
