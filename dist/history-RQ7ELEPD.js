import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  listRuns
} from "./chunk-DESFCDL4.js";
import {
  renderRuns
} from "./chunk-L7DPHVWO.js";
import "./chunk-FMQFKZ24.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-HBYJQ6XF.js";
import {
  addHistoryFlags,
  parsePositiveCount,
  parseSince,
  printAnswer,
  withHistory
} from "./chunk-T6QY7EGW.js";
import "./chunk-E2U6K5C3.js";
import "./chunk-S2I3QHZB.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-ABVT7Y3L.js";
import "./chunk-2YQONQSF.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-KX7FDV7F.js";
import "./chunk-SML4L5V2.js";
import "./chunk-56O5VIGJ.js";
import {
  examples,
  formatOption,
  listSome,
  printNote
} from "./chunk-MD3NMZMT.js";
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
