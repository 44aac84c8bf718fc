import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  loadCliSettings
} from "./chunk-YKH64XHC.js";
import {
  withContext
} from "./chunk-OFDMQT42.js";
import {
  addCommonFlags,
  collect,
  examples,
  formatOption
} from "./chunk-VQSNAALZ.js";
import {
  require_picocolors
} from "./chunk-RCPVWJB6.js";
import "./chunk-CAYYN2U3.js";
import {
  EXIT
} from "./chunk-QBNLSJBB.js";
import {
  print,
  printJson,
  useColor
} from "./chunk-ULXNDERL.js";
import {
  doctor
} from "./chunk-TKVEZKRJ.js";
import "./chunk-EA6ICGL2.js";
import "./chunk-NRGCJ5NB.js";
import "./chunk-ROKPFS73.js";
import "./chunk-A74BGDCC.js";
import {
  mergeSettings
} from "./chunk-YE2DBFMC.js";
import "./chunk-O43P7XPC.js";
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
import {
  oneLine,
  plural,
  visibleText
} from "./chunk-757ZEZYX.js";
import "./chunk-AVY7H4GY.js";
import "./chunk-WTK666KO.js";
import "./chunk-J5P5SBCC.js";
import "./chunk-36E5E6EN.js";
import {
  __toESM
} from "./chunk-ZLRVVXF5.js";

// src/report/terminal/doctor.ts
var import_picocolors = __toESM(require_picocolors(), 1);
function renderDiagnosis({ checks }, { color }) {
  const { green, yellow, red } = import_picocolors.default.createColors(color);
  const marks = { ok: green("ok     "), warning: yellow("warning"), problem: red("problem") };
  const width = Math.max(...checks.map(({ name }) => oneLine(name).length));
  const row = (mark, name, text) => `${mark}  ${oneLine(name).padEnd(width)}  ${oneLine(text)}`;
  const indent = " ".repeat("problem".length + width + 4);
  const rows = checks.flatMap((check) => {
    const [first = "", ...more] = check.status === "ok" ? [check.message] : visibleText(check.message).trimEnd().split("\n");
    return [
      row(marks[check.status], check.name, first),
      ...more.map((line) => `${indent}| ${line}`.trimEnd()),
      ...check.status === "ok" ? [] : [indent + oneLine(check.remedy)]
    ];
  });
  const count = (wanted) => plural(checks.filter(({ status }) => status === wanted).length, wanted);
  return [...rows, "", `${count("problem")}, ${count("warning")}.`].join("\n");
}

// src/cli/commands/doctor.ts
function register(program) {
  addCommonFlags(program.command("doctor")).description("name each missing tool, key or permission with its remedy; spends nothing").option("-a, --agent <name>", "check this agent instead of those in the settings (repeatable)", collect).option("--sandbox <mode>", "auto, required or off").option("--run", "also run setup, the tests and lint on HEAD, with no agent").addOption(formatOption("terminal", "json")).addHelpText(
    "after",
    examples("patchrace doctor", "patchrace doctor --run", "patchrace doctor --agent claude --sandbox required")
  ).action(async (flags) => {
    const diagnosis = await withContext(
      (context) => doctor({
        ...context,
        run: flags.run,
        async loadSettings() {
          const values = { agents: flags.agent?.join("\n") };
          const { settings, overrides, notes } = await loadCliSettings(context, flags, { values });
          return { settings: mergeSettings(settings, overrides), notes };
        }
      })
    );
    if (flags.format === "json") printJson(diagnosis);
    else print(renderDiagnosis(diagnosis, { color: useColor() }));
    process.exitCode = EXIT[diagnosis.verdict];
  });
}
export {
  register
};
