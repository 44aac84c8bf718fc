import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  readTaskPaths
} from "./chunk-AABBLFHQ.js";
import {
  findOriginName
} from "./chunk-NBB4EI32.js";
import {
  addHistoryFlags,
  withHistory
} from "./chunk-EONW3Y6J.js";
import {
  loadCliSettings
} from "./chunk-YKH64XHC.js";
import {
  withContext
} from "./chunk-OFDMQT42.js";
import {
  addCommonFlags,
  examples
} from "./chunk-VQSNAALZ.js";
import "./chunk-ZZNHYAOL.js";
import "./chunk-CAYYN2U3.js";
import {
  printData
} from "./chunk-ULXNDERL.js";
import {
  validateTask
} from "./chunk-2ULCFBSL.js";
import {
  findRun
} from "./chunk-T5MSXWAO.js";
import "./chunk-E2U6K5C3.js";
import "./chunk-2N33CQSG.js";
import "./chunk-IOUTYJPP.js";
import "./chunk-API6MEII.js";
import "./chunk-MZ3KLC6V.js";
import "./chunk-XGRJNVT3.js";
import "./chunk-EA6ICGL2.js";
import "./chunk-NRGCJ5NB.js";
import "./chunk-7AMLBX4E.js";
import {
  resolveTask
} from "./chunk-A74BGDCC.js";
import "./chunk-YE2DBFMC.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-QWED6MXP.js";
import {
  readRunFile
} from "./chunk-5ROTLKWK.js";
import "./chunk-O43P7XPC.js";
import {
  openWorkspace,
  readRules,
  withArena,
  withTestsOf
} from "./chunk-7IPVA53G.js";
import "./chunk-V64UJ2TO.js";
import "./chunk-PYYSIM3A.js";
import "./chunk-YCVQRR3F.js";
import "./chunk-KAM4DKR5.js";
import "./chunk-HLH5BQUR.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-X6ZIGBD7.js";
import {
  resolveCommit
} from "./chunk-GROOUAUX.js";
import "./chunk-BWWD33FY.js";
import "./chunk-O5SV2ZD4.js";
import "./chunk-DWTSO5RX.js";
import "./chunk-MYC753KZ.js";
import "./chunk-DLGYSU5H.js";
import "./chunk-PHBR6JLN.js";
import {
  diffText
} from "./chunk-E6WZQDJ5.js";
import "./chunk-KPMVUKCR.js";
import "./chunk-TVIV5HHG.js";
import {
  openRepository
} from "./chunk-TSQ3QU36.js";
import {
  git
} from "./chunk-RSYVZ3MF.js";
import "./chunk-OF2YMBUG.js";
import "./chunk-3GFHRO2Z.js";
import "./chunk-5GH4UJZ6.js";
import "./chunk-P5BUSH6A.js";
import "./chunk-CC3LRSDE.js";
import "./chunk-X7S3MI6H.js";
import "./chunk-OZZ5BDZK.js";
import "./chunk-KXEN67UP.js";
import "./chunk-6NRLXRH6.js";
import "./chunk-C3IAPWYF.js";
import "./chunk-MNLSPRT6.js";
import "./chunk-NI7SGXKO.js";
import "./chunk-AYSP6QAN.js";
import "./chunk-Z3DQ46FV.js";
import {
  PULL_REQUEST_ENTRY,
  isRanked
} from "./chunk-UAMEYPT5.js";
import {
  PatchraceError
} from "./chunk-2N3633NG.js";
import "./chunk-757ZEZYX.js";
import "./chunk-AVY7H4GY.js";
import "./chunk-WTK666KO.js";
import "./chunk-J5P5SBCC.js";
import "./chunk-36E5E6EN.js";
import "./chunk-ZLRVVXF5.js";

// src/cli/commands/export.ts
import { basename } from "node:path";

// src/mine/swe-bench.ts
async function toSweBenchInstance(options) {
  const { name, description, reference_commit: reference } = options.task;
  const { point, settings } = await resolveTask(options, options, options);
  if (reference === void 0 || "files" in point) {
    throw new PatchraceError(
      `The task "${name}" has no reference_commit.`,
      "Only a task with a real solution, such as a mined one, is an instance."
    );
  }
  const { problem, failToPass, passToPass } = await validateTask(options);
  if (problem !== void 0) throw new PatchraceError(`${name}: ${problem.message}`, problem.remedy);
  const head = await resolveCommit(point.repository, reference);
  const [testPatch, patch] = await withArena(options, { settings: { sandbox: "off" }, hidden: [] }, async (arena) => {
    const workspace = await openWorkspace(arena, point, settings);
    const { store, startTree } = workspace;
    const withTests = await withTestsOf(store, startTree, head, await readRules(workspace, head));
    return Promise.all([
      diffText(store, startTree, withTests, { binary: true }),
      diffText(store, withTests, head, { binary: true })
    ]);
  });
  return {
    instance_id: name,
    repo: options.repoName,
    base_commit: point.start,
    problem_statement: description,
    hints_text: "",
    created_at: new Date(await git(point.repository, ["log", "-1", "--format=%cI", head, "--"])).toISOString(),
    patch: patch.toString(),
    test_patch: testPatch.toString(),
    version: "",
    FAIL_TO_PASS: JSON.stringify(failToPass),
    PASS_TO_PASS: JSON.stringify(passToPass),
    environment_setup_commit: point.start
  };
}
async function toSweBenchPredictions(run) {
  const attempts = (run.record.attempts ?? []).filter(
    ({ agent, outcome }) => agent !== PULL_REQUEST_ENTRY && isRanked(outcome)
  );
  const hasTrials = attempts.some(({ trial }) => trial > 1);
  const predictions = [];
  for (const { task, agent, trial, patchFile } of attempts) {
    const patch = patchFile === null ? "" : (await readRunFile(run, patchFile)).toString();
    predictions.push({
      instance_id: task,
      model_name_or_path: hasTrials ? `${agent} trial ${trial}` : agent,
      model_patch: patch
    });
  }
  return predictions;
}

// src/cli/commands/export.ts
function register(program) {
  const command = program.command("export").description("print tasks and patches as SWE-bench JSON lines").addHelpText("after", examples("patchrace export instances patchrace-tasks > instances.jsonl"));
  addCommonFlags(command.command("instances")).description("mined tasks as SWE-bench instances; runs their tests to list them").argument("<tasks...>", "task files, or folders of them").option("--sandbox <mode>", "auto, required or off").addHelpText("after", examples("patchrace export instances patchrace-tasks > instances.jsonl")).action(exportInstances);
  addHistoryFlags(command.command("predictions")).description("a run's patches as SWE-bench predictions").argument("[run]", "a run's id (default: the last run)").addHelpText("after", examples("patchrace export predictions > predictions.jsonl")).action(exportPredictions);
}
function exportInstances(paths, flags) {
  return withContext(async (context) => {
    const repository = await openRepository(context);
    const origin = await findOriginName(repository);
    const repoName = origin ? `${origin.owner}/${origin.repo}` : basename(repository.directory);
    const layers = await loadCliSettings(context, flags);
    for (const task of await readTaskPaths(context, paths)) {
      printData(`${JSON.stringify(await toSweBenchInstance({ ...context, ...layers, ...task, repoName }))}
`);
    }
  });
}
function exportPredictions(id, flags) {
  return withHistory(flags, async (history) => {
    const run = await findRun(history, id);
    if (run === void 0) throw new PatchraceError("There is no saved run.", "Start one with patchrace benchmark.");
    for (const prediction of await toSweBenchPredictions(run)) printData(`${JSON.stringify(prediction)}
`);
  });
}
export {
  register
};
