import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  addHistoryFlags,
  parsePositiveCount,
  parseSince,
  printAnswer,
  withHistory
} from "./chunk-EONW3Y6J.js";
import "./chunk-OFDMQT42.js";
import {
  examples,
  formatOption
} from "./chunk-VQSNAALZ.js";
import "./chunk-CAYYN2U3.js";
import {
  printNote
} from "./chunk-ULXNDERL.js";
import {
  listRuns
} from "./chunk-HNP6FZ3P.js";
import "./chunk-E2U6K5C3.js";
import "./chunk-API6MEII.js";
import {
  renderRuns
} from "./chunk-S3LCHXZE.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-WFDH5FLE.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-JN3GHTAY.js";
import "./chunk-TQNAXUWZ.js";
import "./chunk-5ROTLKWK.js";
import "./chunk-YCVQRR3F.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-BWWD33FY.js";
import "./chunk-O5SV2ZD4.js";
import "./chunk-TSQ3QU36.js";
import "./chunk-RSYVZ3MF.js";
import "./chunk-CC3LRSDE.js";
import "./chunk-NI7SGXKO.js";
import "./chunk-UAMEYPT5.js";
import "./chunk-2N3633NG.js";
import {
  listSome
} from "./chunk-757ZEZYX.js";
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
