import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  printRace
} from "./chunk-ZK44FKP7.js";
import "./chunk-XRZS2BZC.js";
import "./chunk-YKH64XHC.js";
import {
  withContext
} from "./chunk-OFDMQT42.js";
import {
  examples,
  formatOption
} from "./chunk-VQSNAALZ.js";
import {
  renderGate
} from "./chunk-EXD3ZVJN.js";
import "./chunk-RCPVWJB6.js";
import "./chunk-JSLAOVBS.js";
import "./chunk-CAYYN2U3.js";
import {
  EXIT
} from "./chunk-QBNLSJBB.js";
import {
  print,
  useColor
} from "./chunk-ULXNDERL.js";
import {
  demo
} from "./chunk-Y5JMA3UJ.js";
import "./chunk-76LSZPVP.js";
import "./chunk-O4PUWW7S.js";
import "./chunk-ARDH2RX3.js";
import "./chunk-MZ3KLC6V.js";
import "./chunk-XGRJNVT3.js";
import "./chunk-EA6ICGL2.js";
import "./chunk-NRGCJ5NB.js";
import "./chunk-WJR4DDMB.js";
import "./chunk-ROKPFS73.js";
import "./chunk-7AMLBX4E.js";
import "./chunk-A74BGDCC.js";
import "./chunk-YE2DBFMC.js";
import "./chunk-6Z2ZD5CE.js";
import "./chunk-S3LCHXZE.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-ZRXVJASR.js";
import "./chunk-3TVYLB25.js";
import "./chunk-VADNYMT4.js";
import "./chunk-WFDH5FLE.js";
import "./chunk-EA56IH2Z.js";
import {
  raceVerdict
} from "./chunk-QWED6MXP.js";
import "./chunk-JN3GHTAY.js";
import "./chunk-TQNAXUWZ.js";
import "./chunk-5ROTLKWK.js";
import "./chunk-O43P7XPC.js";
import "./chunk-TUM5OTRS.js";
import "./chunk-WCDLWNYX.js";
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
import "./chunk-UNQZSCAR.js";
import "./chunk-V3SUWSSU.js";
import "./chunk-OV2TSXVT.js";
import "./chunk-DWTSO5RX.js";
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
import "./chunk-C3IAPWYF.js";
import "./chunk-MNLSPRT6.js";
import "./chunk-NI7SGXKO.js";
import "./chunk-AYSP6QAN.js";
import "./chunk-Z3DQ46FV.js";
import "./chunk-UAMEYPT5.js";
import "./chunk-2N3633NG.js";
import "./chunk-757ZEZYX.js";
import "./chunk-AVY7H4GY.js";
import "./chunk-WTK666KO.js";
import "./chunk-J5P5SBCC.js";
import "./chunk-36E5E6EN.js";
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
