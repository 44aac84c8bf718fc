import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  verifyHistory
} from "./chunk-BG3S7LBY.js";
import {
  doctor
} from "./chunk-TKVEZKRJ.js";
import {
  applyPatch
} from "./chunk-J65G3U7J.js";
import {
  assessHistory,
  mineTasks
} from "./chunk-WLGAFQX3.js";
import {
  taskFromDiff
} from "./chunk-ORYD6JC7.js";
import {
  validateTask
} from "./chunk-2ULCFBSL.js";
import {
  findRun
} from "./chunk-T5MSXWAO.js";
import {
  calibrate
} from "./chunk-A3TDJTJI.js";
import {
  renderCsv
} from "./chunk-RYBNTCTZ.js";
import {
  renderDashboard
} from "./chunk-2KSTDEXB.js";
import "./chunk-E4QIXPKZ.js";
import "./chunk-TUYMK5JI.js";
import "./chunk-HNP6FZ3P.js";
import {
  ratings
} from "./chunk-53FPGDC5.js";
import "./chunk-E2U6K5C3.js";
import {
  demo
} from "./chunk-Y5JMA3UJ.js";
import {
  planRace
} from "./chunk-76LSZPVP.js";
import {
  benchmark,
  mergeShards,
  planBenchmark,
  planShards
} from "./chunk-Q67OVZAA.js";
import {
  loadSuite
} from "./chunk-2N33CQSG.js";
import "./chunk-IOUTYJPP.js";
import {
  leaderboard
} from "./chunk-ST3X5DOW.js";
import {
  trend
} from "./chunk-E3O2AT4Q.js";
import {
  loadHistory
} from "./chunk-API6MEII.js";
import {
  review
} from "./chunk-ZZJWBCZY.js";
import {
  race
} from "./chunk-O4PUWW7S.js";
import "./chunk-ARDH2RX3.js";
import {
  listBuiltinTasks,
  readBuiltinTask
} from "./chunk-MZ3KLC6V.js";
import {
  prepareTask
} from "./chunk-XGRJNVT3.js";
import "./chunk-EA6ICGL2.js";
import "./chunk-NRGCJ5NB.js";
import {
  judgePatch
} from "./chunk-WJR4DDMB.js";
import "./chunk-ROKPFS73.js";
import "./chunk-7AMLBX4E.js";
import {
  resolveTask
} from "./chunk-A74BGDCC.js";
import "./chunk-YE2DBFMC.js";
import {
  renderRunReport
} from "./chunk-6Z2ZD5CE.js";
import "./chunk-S3LCHXZE.js";
import "./chunk-K3VPSSNJ.js";
import {
  renderSarif
} from "./chunk-5H65QRSZ.js";
import {
  renderMarkdown
} from "./chunk-C7ACVGRR.js";
import "./chunk-XZZMDB27.js";
import {
  summarizeRecord
} from "./chunk-ZRXVJASR.js";
import "./chunk-3TVYLB25.js";
import "./chunk-VADNYMT4.js";
import "./chunk-WFDH5FLE.js";
import "./chunk-EA56IH2Z.js";
import {
  standings,
  winningAttempt
} from "./chunk-QWED6MXP.js";
import "./chunk-JN3GHTAY.js";
import "./chunk-TQNAXUWZ.js";
import {
  readRun,
  readRunFile,
  recordSchema
} from "./chunk-5ROTLKWK.js";
import "./chunk-O43P7XPC.js";
import "./chunk-TUM5OTRS.js";
import "./chunk-WCDLWNYX.js";
import {
  applyToTree,
  onStart,
  withArena
} from "./chunk-7IPVA53G.js";
import "./chunk-V64UJ2TO.js";
import "./chunk-PYYSIM3A.js";
import "./chunk-YCVQRR3F.js";
import "./chunk-KAM4DKR5.js";
import "./chunk-HLH5BQUR.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-X6ZIGBD7.js";
import {
  readChange
} from "./chunk-GROOUAUX.js";
import "./chunk-BWWD33FY.js";
import "./chunk-O5SV2ZD4.js";
import {
  gate
} from "./chunk-UNQZSCAR.js";
import "./chunk-V3SUWSSU.js";
import "./chunk-OV2TSXVT.js";
import "./chunk-DWTSO5RX.js";
import "./chunk-MYC753KZ.js";
import {
  readBaseSettings,
  readSettingsFile,
  readTaskFile
} from "./chunk-DLGYSU5H.js";
import "./chunk-PHBR6JLN.js";
import "./chunk-E6WZQDJ5.js";
import {
  parseDiff
} from "./chunk-KPMVUKCR.js";
import "./chunk-TVIV5HHG.js";
import {
  openRepository
} from "./chunk-TSQ3QU36.js";
import "./chunk-RSYVZ3MF.js";
import {
  assess
} from "./chunk-OF2YMBUG.js";
import "./chunk-3GFHRO2Z.js";
import "./chunk-5GH4UJZ6.js";
import "./chunk-P5BUSH6A.js";
import "./chunk-CC3LRSDE.js";
import "./chunk-X7S3MI6H.js";
import "./chunk-OZZ5BDZK.js";
import "./chunk-KXEN67UP.js";
import {
  parseSettings,
  parseTaskFile
} from "./chunk-2MHYZHDQ.js";
import "./chunk-6NRLXRH6.js";
import "./chunk-C3IAPWYF.js";
import "./chunk-MNLSPRT6.js";
import "./chunk-CTFTGPLW.js";
import "./chunk-NI7SGXKO.js";
import "./chunk-AYSP6QAN.js";
import "./chunk-Z3DQ46FV.js";
import "./chunk-UAMEYPT5.js";
import {
  PatchraceError
} from "./chunk-2N3633NG.js";
import {
  listSome
} from "./chunk-757ZEZYX.js";
import "./chunk-AVY7H4GY.js";
import "./chunk-WTK666KO.js";
import "./chunk-J5P5SBCC.js";
import "./chunk-36E5E6EN.js";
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
