import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  readTaskPaths
} from "./chunk-JWEV7PVT.js";
import {
  findOriginName
} from "./chunk-C2XMBQES.js";
import {
  loadCliSettings
} from "./chunk-4KVUEUHT.js";
import {
  addHistoryFlags,
  withHistory
} from "./chunk-2ZSHROSA.js";
import {
  withContext
} from "./chunk-AL64WFGT.js";
import {
  addCommonFlags,
  examples
} from "./chunk-EFP6KL57.js";
import "./chunk-PS2VGGSH.js";
import "./chunk-CAYYN2U3.js";
import {
  printData
} from "./chunk-AZEJN523.js";
import {
  validateTask
} from "./chunk-OAXBEYUR.js";
import {
  findRun
} from "./chunk-VQLRCW2Z.js";
import "./chunk-E2U6K5C3.js";
import "./chunk-PDSN2KI2.js";
import "./chunk-LDQD4CBS.js";
import "./chunk-7OZKZ26B.js";
import "./chunk-RH2WUU5T.js";
import {
  resolveTask
} from "./chunk-VFACT4FX.js";
import "./chunk-YE2DBFMC.js";
import "./chunk-NW45Z6KT.js";
import "./chunk-V2ZCPXKP.js";
import {
  openWorkspace,
  readRules,
  withArena,
  withTestsOf
} from "./chunk-NZK3YAQN.js";
import "./chunk-FVXIRWEH.js";
import "./chunk-YZKREDU6.js";
import "./chunk-L3LKQ242.js";
import "./chunk-SVGU6ZIF.js";
import "./chunk-X6ZIGBD7.js";
import {
  resolveCommit
} from "./chunk-GROOUAUX.js";
import "./chunk-MYC753KZ.js";
import "./chunk-EQ32NJVI.js";
import "./chunk-PHBR6JLN.js";
import {
  diffText
} from "./chunk-E6WZQDJ5.js";
import "./chunk-KPMVUKCR.js";
import "./chunk-TVIV5HHG.js";
import "./chunk-TL3NSM4I.js";
import "./chunk-CK6CICQ5.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-DDA5XSMX.js";
import {
  readRunFile
} from "./chunk-VZGMIHTU.js";
import "./chunk-KCRGYFG6.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-BA7HOKUK.js";
import "./chunk-FBA45UVI.js";
import {
  openRepository
} from "./chunk-TSQ3QU36.js";
import {
  git
} from "./chunk-RSYVZ3MF.js";
import "./chunk-WTK666KO.js";
import "./chunk-U76IRGDX.js";
import "./chunk-BCGKBC63.js";
import "./chunk-4NQ72HUL.js";
import "./chunk-P5BUSH6A.js";
import "./chunk-ZQ3C4FJV.js";
import "./chunk-X7S3MI6H.js";
import "./chunk-OZZ5BDZK.js";
import "./chunk-4C54M7HP.js";
import "./chunk-C3IAPWYF.js";
import "./chunk-DLJLMMIV.js";
import "./chunk-AYSP6QAN.js";
import "./chunk-Z3DQ46FV.js";
import "./chunk-NI7SGXKO.js";
import {
  PULL_REQUEST_ENTRY,
  isRanked
} from "./chunk-UAMEYPT5.js";
import {
  PatchraceError
} from "./chunk-2N3633NG.js";
import "./chunk-R4CMX7PY.js";
import "./chunk-AVY7H4GY.js";
import "./chunk-J5P5SBCC.js";
import "./chunk-36E5E6EN.js";
import "./chunk-KXEN67UP.js";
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
