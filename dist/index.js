import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  verifyHistory
} from "./chunk-UHJ2P2YH.js";
import {
  doctor
} from "./chunk-L5VKRKPT.js";
import {
  calibrate
} from "./chunk-6QQ4XKDH.js";
import {
  renderDashboard
} from "./chunk-3YK2EYWW.js";
import "./chunk-KAIS7MXY.js";
import "./chunk-4HA5D2WA.js";
import {
  demo
} from "./chunk-WRO6YBH4.js";
import {
  planRace
} from "./chunk-SFK54HBI.js";
import {
  assessHistory,
  mineTasks
} from "./chunk-IJTQ3GYT.js";
import {
  validateTask
} from "./chunk-BPZQEWGO.js";
import {
  taskFromDiff
} from "./chunk-3ULSYBWA.js";
import {
  renderCsv
} from "./chunk-7FHJJNYR.js";
import "./chunk-TTEPCV63.js";
import {
  ratings
} from "./chunk-SQRW25HG.js";
import {
  renderSarif
} from "./chunk-6AVQ6QOT.js";
import {
  renderMarkdown
} from "./chunk-ZLQHYDRJ.js";
import {
  review
} from "./chunk-OI4ZJ5FF.js";
import "./chunk-HLMY3KNE.js";
import {
  race
} from "./chunk-GOTDHLRG.js";
import {
  gate
} from "./chunk-4UHCDR5Z.js";
import {
  parseSettings,
  parseTaskFile
} from "./chunk-PXLAA2AU.js";
import {
  benchmark,
  mergeShards,
  planBenchmark,
  planShards
} from "./chunk-ESAEDHWV.js";
import {
  loadSuite
} from "./chunk-RN5IDT6Y.js";
import {
  leaderboard
} from "./chunk-RN2VQ34N.js";
import {
  trend
} from "./chunk-R5KHNPIU.js";
import "./chunk-XUJNY5PU.js";
import {
  listBuiltinTasks,
  readBuiltinTask
} from "./chunk-OHLTOZFX.js";
import {
  judgePatch
} from "./chunk-B6FIJLXR.js";
import "./chunk-6NL6W5MM.js";
import "./chunk-AHJ4KLBR.js";
import "./chunk-XDZANYQ4.js";
import {
  renderRunReport
} from "./chunk-XRMQA4Y6.js";
import {
  summarizeRecord
} from "./chunk-QWZU4NB6.js";
import "./chunk-CRKG4SDW.js";
import "./chunk-D6PX3FU5.js";
import "./chunk-SIEWWMSU.js";
import "./chunk-VQWJ6TW4.js";
import "./chunk-C3IAPWYF.js";
import {
  prepareTask,
  resolveTask
} from "./chunk-WHVNYWAZ.js";
import "./chunk-JCTNHXB5.js";
import "./chunk-VATUZ7VZ.js";
import {
  applyToTree,
  onStart,
  withArena
} from "./chunk-KTDY2WPT.js";
import "./chunk-5QB4SAJM.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-XEBCSEPN.js";
import "./chunk-VMXPWD62.js";
import "./chunk-JSU2OTER.js";
import "./chunk-JKBUF2AE.js";
import "./chunk-V7BZWISY.js";
import "./chunk-CTFTGPLW.js";
import "./chunk-JPN4JYSB.js";
import "./chunk-FYF53IWO.js";
import "./chunk-36E5E6EN.js";
import "./chunk-WTK666KO.js";
import "./chunk-AVY7H4GY.js";
import {
  applyPatch
} from "./chunk-KW2FJFMM.js";
import {
  findRun
} from "./chunk-OOZVE34D.js";
import "./chunk-E2U6K5C3.js";
import "./chunk-NI4WVHTW.js";
import {
  loadHistory
} from "./chunk-TLY3AFG6.js";
import {
  standings,
  winningAttempt
} from "./chunk-LH3CMQUG.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-TVZSS2WK.js";
import {
  readRun,
  readRunFile,
  recordSchema
} from "./chunk-64W6GMDB.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-KX7FDV7F.js";
import "./chunk-MEX3JSG3.js";
import "./chunk-J5P5SBCC.js";
import {
  assess
} from "./chunk-FJCXUZUO.js";
import {
  PatchraceError,
  listSome,
  openRepository,
  parseDiff,
  readBaseSettings,
  readChange,
  readSettingsFile,
  readTaskFile
} from "./chunk-RBAWBFAH.js";
import "./chunk-ZLRVVXF5.js";

// src/jobs/judge.ts
async function judge(options) {
  const { patch } = options;
  const spec = await resolveTask(options, options.source, options);
  return withArena(options, spec, async (arena) => {
    const { baseline, summary } = await prepareTask(arena, spec);
    const { store, start } = baseline.tester.workspace;
    const tree = patch.length === 0 ? start.branch.tree : await applyToTree(store, start.branch.tree, patch);
    if (tree === void 0) {
      throw new PatchraceError(
        `The patch does not apply to ${summary.startCommit}.`,
        "Make it with git diff --binary against that commit."
      );
    }
    const merged = await onStart(store, start, tree);
    const judgement = await judgePatch(baseline, merged.tree, { bugsOnly: summary.mode === "fix" });
    if (merged.conflicts.length === 0) return judgement;
    const conflict = `It conflicts with the base in ${listSome(merged.conflicts)}, where its own version was tested.`;
    return { ...judgement, reasons: [...judgement.reasons, conflict] };
  });
}
export {
  PatchraceError,
  applyPatch,
  assess,
  assessHistory,
  benchmark,
  calibrate,
  demo,
  doctor,
  findRun,
  gate,
  judge,
  leaderboard,
  listBuiltinTasks,
  loadHistory,
  loadSuite,
  mergeShards,
  mineTasks,
  openRepository,
  parseDiff,
  parseSettings,
  parseTaskFile,
  planBenchmark,
  planRace,
  planShards,
  race,
  ratings,
  readBaseSettings,
  readBuiltinTask,
  readChange,
  readRun,
  readRunFile,
  readSettingsFile,
  readTaskFile,
  recordSchema,
  renderCsv,
  renderDashboard,
  renderMarkdown,
  renderRunReport,
  renderSarif,
  review,
  standings,
  summarizeRecord,
  taskFromDiff,
  trend,
  validateTask,
  verifyHistory,
  winningAttempt
};
