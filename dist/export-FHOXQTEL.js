import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  readTaskPaths
} from "./chunk-2Y5YN2DE.js";
import {
  findOriginName
} from "./chunk-G6TL4T3C.js";
import "./chunk-J3L6EXFZ.js";
import {
  validateTask
} from "./chunk-A6TRUED4.js";
import "./chunk-CIFNLIDH.js";
import "./chunk-4WTHFZYK.js";
import "./chunk-C3IAPWYF.js";
import {
  resolveTask
} from "./chunk-PWHQYBSF.js";
import "./chunk-6L5ILV5U.js";
import "./chunk-V47CLJJ4.js";
import {
  openWorkspace,
  readRules,
  withArena,
  withTestsOf
} from "./chunk-2A4QOGWU.js";
import "./chunk-TBIIHMYA.js";
import "./chunk-56ZQ5GHB.js";
import "./chunk-I6S37A4B.js";
import "./chunk-KO3JTEXM.js";
import "./chunk-V7BZWISY.js";
import "./chunk-LVPQQIH6.js";
import "./chunk-ORERG3TO.js";
import "./chunk-36E5E6EN.js";
import "./chunk-WTK666KO.js";
import "./chunk-AVY7H4GY.js";
import {
  addHistoryFlags,
  withHistory
} from "./chunk-T6QY7EGW.js";
import {
  findRun
} from "./chunk-BGNTH3X2.js";
import "./chunk-E2U6K5C3.js";
import "./chunk-FQFRBVKS.js";
import "./chunk-S2I3QHZB.js";
import "./chunk-IMPAG4EP.js";
import "./chunk-K3VPSSNJ.js";
import "./chunk-ABVT7Y3L.js";
import {
  readRunFile
} from "./chunk-2YQONQSF.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-KX7FDV7F.js";
import "./chunk-SML4L5V2.js";
import "./chunk-J5P5SBCC.js";
import "./chunk-56O5VIGJ.js";
import {
  PULL_REQUEST_ENTRY,
  PatchraceError,
  addCommonFlags,
  diffText,
  examples,
  git,
  isRanked,
  loadCliSettings,
  openRepository,
  printData,
  resolveCommit,
  withContext
} from "./chunk-MD3NMZMT.js";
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
