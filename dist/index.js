import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  verifyHistory
} from "./chunk-EZYMAGFX.js";
import {
  demo
} from "./chunk-YFHVNV7G.js";
import {
  planRace
} from "./chunk-J7FXG3VR.js";
import {
  doctor
} from "./chunk-4Z5MENCU.js";
import {
  applyPatch
} from "./chunk-NPGMWMUK.js";
import {
  assessHistory,
  mineTasks
} from "./chunk-ZNX664AX.js";
import {
  taskFromDiff
} from "./chunk-HPG762PP.js";
import {
  validateTask
} from "./chunk-I6TX35H3.js";
import {
  findRun
} from "./chunk-2T4M62SU.js";
import {
  calibrate
} from "./chunk-3KNID4FY.js";
import {
  renderCsv
} from "./chunk-4NCZZLY7.js";
import {
  renderDashboard
} from "./chunk-COGLZ3Z6.js";
import "./chunk-MOBGAAPM.js";
import "./chunk-KLWOYLYE.js";
import "./chunk-BPTO6CKT.js";
import {
  ratings
} from "./chunk-N4I2GB6A.js";
import "./chunk-E2U6K5C3.js";
import "./chunk-C276BKU5.js";
import {
  review
} from "./chunk-WOITBTEU.js";
import {
  race
} from "./chunk-ZF5AFYY4.js";
import {
  gate
} from "./chunk-4HVL2JL6.js";
import "./chunk-XZG6WLFC.js";
import {
  benchmark,
  mergeShards,
  planBenchmark,
  planShards
} from "./chunk-WOU4HBTW.js";
import "./chunk-FDLIDUSU.js";
import {
  judgePatch
} from "./chunk-OUTLKEV3.js";
import "./chunk-4GQUCI6J.js";
import {
  loadSuite
} from "./chunk-PBPY4SIO.js";
import {
  listBuiltinTasks,
  readBuiltinTask
} from "./chunk-VRZOWWAA.js";
import "./chunk-TP2XFNMJ.js";
import "./chunk-SUF3DVV3.js";
import {
  prepareTask
} from "./chunk-G34AFOGN.js";
import {
  resolveTask
} from "./chunk-UJ3YWQLI.js";
import "./chunk-ZNQYQ64R.js";
import "./chunk-HQXDCJBO.js";
import {
  withArena
} from "./chunk-JZUXDQE2.js";
import "./chunk-4J5OPMWS.js";
import "./chunk-Z7SF7BET.js";
import {
  applyToTree
} from "./chunk-CFQ4E2ZR.js";
import "./chunk-SBSDRYVH.js";
import "./chunk-BQTJPS2B.js";
import "./chunk-OV2TSXVT.js";
import {
  readBaseSettings,
  readSettingsFile,
  readTaskFile
} from "./chunk-OVHQ2SUQ.js";
import "./chunk-PHBR6JLN.js";
import "./chunk-FBA45UVI.js";
import "./chunk-YE2DBFMC.js";
import "./chunk-MYC753KZ.js";
import {
  leaderboard
} from "./chunk-PTSHCNXO.js";
import {
  trend
} from "./chunk-CORDC424.js";
import {
  renderRunReport
} from "./chunk-JLI6ROD4.js";
import "./chunk-545BRIIK.js";
import {
  loadHistory
} from "./chunk-DLPLA6IB.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-OXI63TQZ.js";
import "./chunk-WTK666KO.js";
import {
  assess
} from "./chunk-7L4AYPBK.js";
import {
  renderSarif
} from "./chunk-SNEA4CUY.js";
import "./chunk-LCKXOWUY.js";
import "./chunk-7WWUEIGX.js";
import "./chunk-P5BUSH6A.js";
import "./chunk-OZZ5BDZK.js";
import {
  renderMarkdown
} from "./chunk-DEW6IBMR.js";
import "./chunk-RYEWO6PS.js";
import {
  summarizeRecord
} from "./chunk-ECPG7IUQ.js";
import "./chunk-APKNSE6C.js";
import "./chunk-EWPSOXWG.js";
import "./chunk-7DJHLFYJ.js";
import "./chunk-EA56IH2Z.js";
import {
  standings,
  winningAttempt
} from "./chunk-DDA5XSMX.js";
import "./chunk-JN3GHTAY.js";
import "./chunk-TQNAXUWZ.js";
import "./chunk-NWDOP4NZ.js";
import {
  readRun,
  readRunFile,
  recordSchema
} from "./chunk-2DNFZAWN.js";
import "./chunk-5LZKCAXB.js";
import {
  readChange
} from "./chunk-2PM5HXJT.js";
import "./chunk-E6WZQDJ5.js";
import {
  parseDiff
} from "./chunk-KPMVUKCR.js";
import "./chunk-TVIV5HHG.js";
import {
  openRepository
} from "./chunk-TSQ3QU36.js";
import "./chunk-BA7HOKUK.js";
import "./chunk-RSYVZ3MF.js";
import {
  parseSettings,
  parseTaskFile
} from "./chunk-4OX2L3G2.js";
import "./chunk-CTFTGPLW.js";
import "./chunk-C3IAPWYF.js";
import "./chunk-A7IBJHUF.js";
import "./chunk-4C54M7HP.js";
import "./chunk-AYSP6QAN.js";
import "./chunk-NI7SGXKO.js";
import "./chunk-UAMEYPT5.js";
import "./chunk-Z3DQ46FV.js";
import {
  PatchraceError
} from "./chunk-2N3633NG.js";
import "./chunk-R4CMX7PY.js";
import "./chunk-AVY7H4GY.js";
import "./chunk-J5P5SBCC.js";
import "./chunk-36E5E6EN.js";
import "./chunk-X7S3MI6H.js";
import "./chunk-KXEN67UP.js";
import "./chunk-ZLRVVXF5.js";

// src/jobs/judge.ts
async function judge(options) {
  const { patch } = options;
  const spec = await resolveTask(options, options.source, options);
  return withArena(options, spec, async (arena) => {
    const { exam, summary } = await prepareTask(arena, spec);
    const { store, startTree } = exam.tester.workspace;
    const tree = patch.length === 0 ? startTree : await applyToTree(store, startTree, patch);
    if (tree === void 0) {
      throw new PatchraceError(
        `The patch does not apply to ${summary.startCommit}.`,
        "Make it with git diff --binary against that commit."
      );
    }
    return judgePatch(exam, tree, { bugsOnly: summary.mode === "fix" });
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
