import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  checkRoster
} from "./chunk-AXYWZ5J5.js";
import {
  briefFile,
  briefReplay,
  describeConditions,
  listCommands,
  readChangeFacts,
  replayPoint,
  resolveTask
} from "./chunk-PWHQYBSF.js";
import {
  noTestCommand
} from "./chunk-6L5ILV5U.js";
import {
  openWorkspace,
  withArena
} from "./chunk-2A4QOGWU.js";
import {
  changePrompt
} from "./chunk-56ZQ5GHB.js";

// src/task/preview.ts
async function previewTask(arena, spec) {
  const { name, settings } = spec;
  const wanted = settings.task_mode ?? "auto";
  const point = spec.file === void 0 && wanted === "replay" ? replayPoint(spec) : spec.point;
  const workspace = await openWorkspace(arena, point, settings);
  const commands = listCommands(workspace.commands, spec);
  const notes = [...spec.notes, ...describeConditions(workspace)];
  if (commands.test === void 0 && commands.verify === void 0) notes.push(noTestCommand().message);
  const brief = async () => {
    if (spec.file !== void 0) return briefFile(workspace, spec.file);
    const facts = await readChangeFacts(spec.point.repository, spec.change);
    if (wanted === "replay") return { mode: wanted, ...await briefReplay(workspace, spec.change) };
    const prompt2 = changePrompt(wanted === "improve" ? "improve" : "fix-tests", facts, {
      testCommand: commands.test,
      settings
    });
    const caveat = "The tests have not been run. The prompt shown is for a red change, and will also carry the failing output.";
    return { mode: wanted, prompt: prompt2, notes: wanted === "improve" ? [] : [caveat] };
  };
  const { mode, prompt, notes: further } = await brief();
  await workspace.close();
  return {
    name,
    mode,
    startCommit: workspace.start.branch.commit,
    commands,
    timeoutSeconds: settings.timeout,
    prompt,
    notes: [...notes, ...further]
  };
}

// src/race/plan.ts
async function planRace(options) {
  const spec = await resolveTask(options, options.source, options);
  const { agents, runs = 1, parallel = true, max_cost_usd: maxCostUsd, sandbox = "auto" } = spec.settings;
  const entrants = agents?.length ? await checkRoster(options, agents, { change: spec.change, probe: false }) : [];
  const task = await withArena(
    options,
    { settings: { sandbox: "off" }, hidden: [] },
    (arena) => previewTask(arena, spec)
  );
  const noAgents = entrants.length === 0 ? ["No agents are named, so a real run would stop here."] : [];
  return {
    task: { ...task, notes: [...options.notes ?? [], ...task.notes, ...noAgents] },
    agents: entrants.map(({ setup, check }) => ({
      name: setup.name,
      problem: check.ready ? void 0 : check.problem
    })),
    runs,
    parallel,
    maxCostUsd,
    sandbox,
    testRuns: countTestRuns(task, spec, runs * entrants.filter(({ check }) => check.ready).length),
    timeLimitSeconds: spec.settings.time_limit
  };
}
function countTestRuns({ mode, commands }, { file, change }, patches) {
  const hasHidden = commands.verify !== void 0 || Object.keys(file?.verify_files ?? {}).length > 0;
  const forEachPatch = mode === "replay" ? 1 : Number(commands.test !== void 0) + Number(hasHidden);
  const least = mode === "replay" ? 2 : forEachPatch;
  return {
    beforeAgents: { least, most: least + Number(change !== void 0 || mode === "replay") },
    forEachPatch,
    patches
  };
}

export {
  planRace
};
