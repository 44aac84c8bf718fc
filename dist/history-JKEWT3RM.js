import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addHistoryFlags,
  parsePositiveCount,
  parseSince,
  printAnswer,
  withHistory
} from "./chunk-2ZSHROSA.js";
import "./chunk-AL64WFGT.js";
import {
  examples,
  formatOption
} from "./chunk-EFP6KL57.js";
import "./chunk-CAYYN2U3.js";
import {
  printNote
} from "./chunk-AZEJN523.js";
import {
  listRuns
} from "./chunk-CXZT64YO.js";
import "./chunk-E2U6K5C3.js";
import {
  renderRuns
} from "./chunk-HEX27SOO.js";
import "./chunk-VHO6GHG3.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-JN3GHTAY.js";
import "./chunk-TQNAXUWZ.js";
import "./chunk-CK6CICQ5.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-VZGMIHTU.js";
import "./chunk-KCRGYFG6.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-BA7HOKUK.js";
import "./chunk-TSQ3QU36.js";
import "./chunk-RSYVZ3MF.js";
import "./chunk-ZQ3C4FJV.js";
import "./chunk-NI7SGXKO.js";
import "./chunk-UAMEYPT5.js";
import "./chunk-2N3633NG.js";
import {
  listSome
} from "./chunk-R4CMX7PY.js";
import "./chunk-ZLRVVXF5.js";

// src/cli/commands/history.ts
function register(program) {
  addHistoryFlags(program.command("history")).description("list past runs, newest first").option("--task <name>", "only runs of this task").option("--agent <name>", "only runs that this agent was in").option("--since <when>", "only runs since then, such as 7d or 2026-01-31", parseSince).option("--limit <count>", "how many runs to show", parsePositiveCount, 20).addOption(formatOption("terminal", "markdown", "json")).addHelpText("after", examples("patchrace history --agent claude --limit 5")).action(
    ({ limit, ...flags }) => withHistory(flags, (history) => {
      const runs = listRuns(history.records, flags);
      printAnswer(runs.slice(0, limit), {
        history,
        format: flags.format,
        render: (shown, format) => renderRuns(shown, format, runs.length)
      });
      if (history.unfinished.length > 0) {
        const ids = listSome(history.unfinished.toReversed());
        printNote(`Killed or still going: ${ids}. \`patchrace results ID\` shows the attempts that one finished.`);
      }
    })
  );
}
export {
  register
};
