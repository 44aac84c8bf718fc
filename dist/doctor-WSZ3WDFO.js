import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  loadCliSettings
} from "./chunk-4KVUEUHT.js";
import {
  require_picocolors
} from "./chunk-RCPVWJB6.js";
import {
  withContext
} from "./chunk-AL64WFGT.js";
import {
  addCommonFlags,
  collect,
  examples,
  formatOption
} from "./chunk-EFP6KL57.js";
import {
  EXIT
} from "./chunk-QBNLSJBB.js";
import "./chunk-CAYYN2U3.js";
import {
  print,
  printJson,
  useColor
} from "./chunk-AZEJN523.js";
import {
  doctor
} from "./chunk-4Q7TEQM2.js";
import "./chunk-RH2WUU5T.js";
import "./chunk-BBR2J7W3.js";
import {
  mergeSettings
} from "./chunk-YE2DBFMC.js";
import "./chunk-FVXIRWEH.js";
import "./chunk-YZKREDU6.js";
import "./chunk-SVGU6ZIF.js";
import "./chunk-GROOUAUX.js";
import "./chunk-MYC753KZ.js";
import "./chunk-EQ32NJVI.js";
import "./chunk-PHBR6JLN.js";
import "./chunk-KCRGYFG6.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-BA7HOKUK.js";
import "./chunk-TSQ3QU36.js";
import "./chunk-RSYVZ3MF.js";
import "./chunk-4NQ72HUL.js";
import "./chunk-P5BUSH6A.js";
import "./chunk-4C54M7HP.js";
import "./chunk-C3IAPWYF.js";
import "./chunk-AYSP6QAN.js";
import "./chunk-NI7SGXKO.js";
import "./chunk-UAMEYPT5.js";
import "./chunk-2N3633NG.js";
import {
  oneLine,
  plural
} from "./chunk-R4CMX7PY.js";
import "./chunk-AVY7H4GY.js";
import "./chunk-J5P5SBCC.js";
import "./chunk-36E5E6EN.js";
import "./chunk-KXEN67UP.js";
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
  const rows = checks.flatMap((check) => [
    row(marks[check.status], check.name, check.message),
    ...check.status === "ok" ? [] : [row(" ".repeat("problem".length), "", check.remedy)]
  ]);
  const count = (wanted) => plural(checks.filter(({ status }) => status === wanted).length, wanted);
  return [...rows, "", `${count("problem")}, ${count("warning")}.`].join("\n");
}

// src/cli/commands/doctor.ts
function register(program) {
  addCommonFlags(program.command("doctor")).description("name each missing tool, key or permission with its remedy; spends nothing").option("-a, --agent <name>", "check this agent instead of those in the settings (repeatable)", collect).option("--sandbox <mode>", "auto, required or off").addOption(formatOption("terminal", "json")).addHelpText("after", examples("patchrace doctor", "patchrace doctor --agent claude --sandbox required")).action(async (flags) => {
    const diagnosis = await withContext(
      (context) => doctor({
        ...context,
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
