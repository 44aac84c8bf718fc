import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  verifyHistory
} from "./chunk-LCYIYOC5.js";
import {
  doctor
} from "./chunk-4Q7TEQM2.js";
import {
  assessHistory,
  mineTasks
} from "./chunk-KHYRR4AO.js";
import {
  validateTask
} from "./chunk-OAXBEYUR.js";
import {
  calibrate
} from "./chunk-MHGKF6DD.js";
import {
  renderCsv
} from "./chunk-4NCZZLY7.js";
import {
  renderDashboard
} from "./chunk-5AKULFRG.js";
import "./chunk-BO2UZGQB.js";
import "./chunk-E4F2GC2R.js";
import "./chunk-CXZT64YO.js";
import {
  ratings
} from "./chunk-3UE7DSY6.js";
import {
  demo
} from "./chunk-RABOTURE.js";
import {
  planRace
} from "./chunk-QHNMAVEA.js";
import {
  taskFromDiff
} from "./chunk-AIPNZWS2.js";
import {
  applyPatch
} from "./chunk-P7WTUWKU.js";
import {
  findRun
} from "./chunk-VQLRCW2Z.js";
import "./chunk-E2U6K5C3.js";
import {
  benchmark,
  mergeShards,
  planBenchmark,
  planShards
} from "./chunk-RK3D6OYS.js";
import {
  loadSuite
} from "./chunk-PDSN2KI2.js";
import {
  leaderboard
} from "./chunk-AA4KEYNV.js";
import {
  trend
} from "./chunk-7HCR4LHO.js";
import {
  review
} from "./chunk-T3KFB53X.js";
import {
  race
} from "./chunk-P3RUUVFY.js";
import "./chunk-OUNLLEV7.js";
import {
  listBuiltinTasks,
  readBuiltinTask
} from "./chunk-LDQD4CBS.js";
import {
  prepareTask
} from "./chunk-7OZKZ26B.js";
import "./chunk-RH2WUU5T.js";
import {
  judgePatch
} from "./chunk-FIJW5AKT.js";
import "./chunk-BBR2J7W3.js";
import {
  resolveTask
} from "./chunk-VFACT4FX.js";
import "./chunk-YE2DBFMC.js";
import {
  renderRunReport
} from "./chunk-JNPYBA5D.js";
import "./chunk-HEX27SOO.js";
import "./chunk-NW45Z6KT.js";
import {
  renderSarif
} from "./chunk-P74DHIVF.js";
import {
  renderMarkdown
} from "./chunk-UPFJGBVS.js";
import "./chunk-CSXWAY4Z.js";
import {
  summarizeRecord
} from "./chunk-K7UZEVCN.js";
import "./chunk-MNUIMK2F.js";
import "./chunk-KEHSTSWK.js";
import "./chunk-VHO6GHG3.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-JN3GHTAY.js";
import "./chunk-TQNAXUWZ.js";
import "./chunk-V2ZCPXKP.js";
import "./chunk-5KYYVOOP.js";
import {
  onStart,
  withArena
} from "./chunk-NZK3YAQN.js";
import {
  applyToTree
} from "./chunk-FVXIRWEH.js";
import "./chunk-YZKREDU6.js";
import "./chunk-L3LKQ242.js";
import "./chunk-SVGU6ZIF.js";
import "./chunk-X6ZIGBD7.js";
import {
  readChange
} from "./chunk-GROOUAUX.js";
import {
  gate
} from "./chunk-ERMUP24Q.js";
import "./chunk-GP2J4NRC.js";
import "./chunk-OV2TSXVT.js";
import "./chunk-MYC753KZ.js";
import {
  readBaseSettings,
  readSettingsFile,
  readTaskFile
} from "./chunk-EQ32NJVI.js";
import "./chunk-PHBR6JLN.js";
import "./chunk-E6WZQDJ5.js";
import {
  parseDiff
} from "./chunk-KPMVUKCR.js";
import "./chunk-TVIV5HHG.js";
import "./chunk-TL3NSM4I.js";
import {
  loadHistory
} from "./chunk-CK6CICQ5.js";
import "./chunk-K3VPSSNJ.js";
import {
  standings,
  winningAttempt
} from "./chunk-DDA5XSMX.js";
import {
  readRun,
  readRunFile,
  recordSchema
} from "./chunk-VZGMIHTU.js";
import "./chunk-KCRGYFG6.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-BA7HOKUK.js";
import "./chunk-FBA45UVI.js";
import {
  openRepository
} from "./chunk-TSQ3QU36.js";
import "./chunk-RSYVZ3MF.js";
import "./chunk-WTK666KO.js";
import {
  assess
} from "./chunk-U76IRGDX.js";
import "./chunk-BCGKBC63.js";
import "./chunk-4NQ72HUL.js";
import "./chunk-P5BUSH6A.js";
import "./chunk-ZQ3C4FJV.js";
import "./chunk-X7S3MI6H.js";
import "./chunk-OZZ5BDZK.js";
import {
  parseSettings,
  parseTaskFile
} from "./chunk-7W3I5AL2.js";
import "./chunk-CTFTGPLW.js";
import "./chunk-4C54M7HP.js";
import "./chunk-C3IAPWYF.js";
import "./chunk-DLJLMMIV.js";
import "./chunk-AYSP6QAN.js";
import "./chunk-Z3DQ46FV.js";
import "./chunk-NI7SGXKO.js";
import "./chunk-UAMEYPT5.js";
import {
  PatchraceError
} from "./chunk-2N3633NG.js";
import {
  listSome
} from "./chunk-R4CMX7PY.js";
import "./chunk-AVY7H4GY.js";
import "./chunk-J5P5SBCC.js";
import "./chunk-36E5E6EN.js";
import "./chunk-KXEN67UP.js";
import "./chunk-ZLRVVXF5.js";

// src/jobs/judge.ts
async function judge(options) {
  const { patch } = options;
  const spec = await resolveTask(options, options.source, options);
  return withArena(options, spec, async (arena) => {
    const { exam, summary } = await prepareTask(arena, spec);
    const { store, start } = exam.tester.workspace;
    const tree = patch.length === 0 ? start.branch.tree : await applyToTree(store, start.branch.tree, patch);
    if (tree === void 0) {
      throw new PatchraceError(
        `The patch does not apply to ${summary.startCommit}.`,
        "Make it with git diff --binary against that commit."
      );
    }
    const merged = await onStart(store, start, tree);
    const judgement = await judgePatch(exam, merged.tree, { bugsOnly: summary.mode === "fix" });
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
