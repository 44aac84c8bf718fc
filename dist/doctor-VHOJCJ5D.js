import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  doctor
} from "./chunk-FK5HWETS.js";
import "./chunk-AXYWZ5J5.js";
import "./chunk-ECUMFNIY.js";
import "./chunk-C3IAPWYF.js";
import "./chunk-6L5ILV5U.js";
import "./chunk-V47CLJJ4.js";
import "./chunk-2A4QOGWU.js";
import "./chunk-TBIIHMYA.js";
import "./chunk-I6S37A4B.js";
import "./chunk-V7BZWISY.js";
import "./chunk-LVPQQIH6.js";
import "./chunk-ORERG3TO.js";
import "./chunk-36E5E6EN.js";
import "./chunk-WTK666KO.js";
import "./chunk-AVY7H4GY.js";
import "./chunk-ABVT7Y3L.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-KX7FDV7F.js";
import "./chunk-SML4L5V2.js";
import "./chunk-J5P5SBCC.js";
import "./chunk-56O5VIGJ.js";
import {
  EXIT,
  addCommonFlags,
  collect,
  examples,
  formatOption,
  loadCliSettings,
  mergeSettings,
  oneLine,
  plural,
  print,
  printJson,
  require_picocolors,
  useColor,
  visibleText,
  withContext
} from "./chunk-MD3NMZMT.js";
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
