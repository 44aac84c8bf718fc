import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  verifyHistory
} from "./chunk-67TKO43I.js";
import {
  doctor
} from "./chunk-FK5HWETS.js";
import {
  calibrate
} from "./chunk-MQF7M44C.js";
import {
  renderDashboard
} from "./chunk-OT7OKR7M.js";
import "./chunk-YQ4QQ7MF.js";
import "./chunk-UMSYB35I.js";
import {
  demo
} from "./chunk-37Q6IDWL.js";
import {
  planRace
} from "./chunk-DU52SHQL.js";
import {
  assessHistory,
  mineTasks
} from "./chunk-IERVSQRK.js";
import {
  validateTask
} from "./chunk-A6TRUED4.js";
import {
  taskFromDiff
} from "./chunk-4N5KZUUF.js";
import {
  renderCsv
} from "./chunk-AH45JCIW.js";
import "./chunk-DESFCDL4.js";
import {
  ratings
} from "./chunk-TK6NMP34.js";
import {
  renderSarif
} from "./chunk-PAPP5ZAD.js";
import {
  renderMarkdown
} from "./chunk-FZVCZ7FK.js";
import {
  review
} from "./chunk-FUNWW6LK.js";
import "./chunk-CSE4J5DV.js";
import {
  race
} from "./chunk-FLHHLL3M.js";
import {
  gate
} from "./chunk-LS62QOYW.js";
import {
  parseSettings,
  parseTaskFile
} from "./chunk-75L4G4A4.js";
import {
  benchmark,
  mergeShards,
  planBenchmark,
  planShards
} from "./chunk-54FPDIUT.js";
import {
  loadSuite
} from "./chunk-CIFNLIDH.js";
import {
  leaderboard
} from "./chunk-PGEHSKIP.js";
import {
  trend
} from "./chunk-KZ75Y6KY.js";
import "./chunk-EQOOKRLK.js";
import {
  listBuiltinTasks,
  readBuiltinTask
} from "./chunk-4WTHFZYK.js";
import {
  judgePatch
} from "./chunk-JRELUZLK.js";
import "./chunk-AXYWZ5J5.js";
import "./chunk-PF7GHYYK.js";
import "./chunk-ECUMFNIY.js";
import {
  renderRunReport
} from "./chunk-G5F24QTL.js";
import {
  summarizeRecord
} from "./chunk-FT2WUZAZ.js";
import "./chunk-L7DPHVWO.js";
import "./chunk-DIKCDRY6.js";
import "./chunk-EAGGS6XZ.js";
import "./chunk-FMQFKZ24.js";
import "./chunk-C3IAPWYF.js";
import {
  prepareTask,
  resolveTask
} from "./chunk-PWHQYBSF.js";
import "./chunk-6L5ILV5U.js";
import "./chunk-V47CLJJ4.js";
import {
  applyToTree,
  onStart,
  withArena
} from "./chunk-2A4QOGWU.js";
import "./chunk-TBIIHMYA.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-HBYJQ6XF.js";
import "./chunk-56ZQ5GHB.js";
import "./chunk-I6S37A4B.js";
import "./chunk-KO3JTEXM.js";
import "./chunk-V7BZWISY.js";
import "./chunk-CTFTGPLW.js";
import "./chunk-LVPQQIH6.js";
import "./chunk-ORERG3TO.js";
import "./chunk-36E5E6EN.js";
import "./chunk-WTK666KO.js";
import "./chunk-AVY7H4GY.js";
import {
  applyPatch
} from "./chunk-2XC4QQAL.js";
import {
  findRun
} from "./chunk-BGNTH3X2.js";
import "./chunk-E2U6K5C3.js";
import "./chunk-FQFRBVKS.js";
import {
  loadHistory
} from "./chunk-S2I3QHZB.js";
import {
  standings,
  winningAttempt
} from "./chunk-IMPAG4EP.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-ABVT7Y3L.js";
import {
  readRun,
  readRunFile,
  recordSchema
} from "./chunk-2YQONQSF.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-KX7FDV7F.js";
import "./chunk-SML4L5V2.js";
import "./chunk-J5P5SBCC.js";
import {
  assess
} from "./chunk-56O5VIGJ.js";
import {
  PatchraceError,
  listSome,
  openRepository,
  parseDiff,
  readBaseSettings,
  readChange,
  readSettingsFile,
  readTaskFile
} from "./chunk-MD3NMZMT.js";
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
