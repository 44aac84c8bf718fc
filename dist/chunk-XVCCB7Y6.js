import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  renderRace
} from "./chunk-TOPVVCAP.js";
import {
  printRecord
} from "./chunk-5FOTFHUO.js";
import {
  planRace
} from "./chunk-DU52SHQL.js";
import {
  race
} from "./chunk-FLHHLL3M.js";
import {
  readBuiltinTask
} from "./chunk-4WTHFZYK.js";
import {
  raceVerdict
} from "./chunk-IMPAG4EP.js";
import {
  EXIT,
  PatchraceError,
  addAgentFlags,
  collect,
  formatOption,
  formatSeconds,
  loadCliSettings,
  oneLine,
  openRepository,
  plural,
  print,
  printJson,
  readChange,
  readTaskFile,
  useColor,
  visibleText,
  withContext
} from "./chunk-MD3NMZMT.js";

// src/cli/race-command.ts
import { resolve } from "node:path";

// src/report/terminal/plan.ts
function renderPlan(plan) {
  const { task, agents, runs, parallel, maxCostUsd, sandbox, testRuns, timeLimitSeconds } = plan;
  const facts = {
    Task: `${task.name} (${task.mode}), starting at ${task.startCommit.slice(0, 12)}`,
    Agents: agents.map(({ name, problem }) => problem ? `${name} (cannot run)` : name).join(", ") || "none",
    Attempts: `${plural(runs, "run")} each, ${parallel ? "in parallel" : "in sequence"}, ${task.timeoutSeconds} s at most`,
    Budget: maxCostUsd === void 0 ? void 0 : `$${maxCostUsd}`,
    Sandbox: sandbox,
    Setup: task.commands.setup,
    Tests: task.commands.test,
    Hidden: task.commands.verify,
    Lint: task.commands.lint,
    Runs: testRuns && describeRuns(testRuns),
    Limit: timeLimitSeconds === void 0 ? void 0 : `${formatSeconds(timeLimitSeconds)} in all`
  };
  return [
    "Dry run: nothing was run and nothing spent.",
    "",
    ...Object.entries(facts).flatMap(
      ([name, value]) => value === void 0 ? [] : `${name.padEnd(10)}${oneLine(value)}`
    ),
    ...task.notes.map(oneLine),
    "",
    "Prompt:",
    visibleText(task.prompt).trimEnd().replace(/^(?=.)/gm, "  ")
  ].join("\n");
}
function describeRuns({ beforeAgents, forEachPatch, patches }) {
  const range = (more) => [.../* @__PURE__ */ new Set([beforeAgents.least + more, beforeAgents.most + more])].join(" to ");
  return `${range(forEachPatch * patches)} of the whole suite: ${range(0)} before the agents, and ${forEachPatch} for each of ${plural(patches, "patch", "patches")}. Reruns, proof and cross-tests run single tests, or the suite where the runner cannot select.`;
}

// src/cli/race-command.ts
function addRaceFlags(command) {
  command.argument("[task]", "a task file, or /dev/stdin").option("--builtin <name>", "a built-in task").option("--base <ref>", "derive the task from the change since the merge base with this ref").option("--head <ref>", "the end of that change (default: HEAD)").option("--mode <mode>", "how to derive it: auto, fix, improve or replay").option("-a, --agent <name>", "an agent or agent:model; repeatable", collect).option("--agents <names>", "several agents, by comma").option("-n, --runs <count>", "attempts per agent").option("--time-limit <duration>", "time for the whole race; optional evidence is dropped first").option("-p, --parallel", "run the agents at the same time (the default)").option("--no-parallel", "run them one after another");
  return addAgentFlags(command).addOption(formatOption("terminal", "json"));
}
async function runRaceCommand(taskPath, flags) {
  await withContext(async (context) => {
    const source = await readSource(context, taskPath, flags);
    const agents = [...flags.agent ?? [], ...flags.agents === void 0 ? [] : [flags.agents]].join(",");
    const values = {
      agents,
      task_mode: flags.mode,
      runs: flags.runs,
      parallel: flags.parallel,
      first_to_pass: flags.firstToPass
    };
    const layers = await loadCliSettings(context, flags, { change: source.change, values });
    if (source.task?.mode === "review") {
      const { reviewAndReport } = await import("./review-command-JHTSVKKG.js");
      return reviewAndReport({ ...context, ...layers, task: source.task, save: flags.save }, flags);
    }
    const options = { ...context, ...layers, source, save: flags.save };
    if (flags.dryRun) {
      const plan = await planRace(options);
      if (flags.format === "json") printJson(plan);
      else print(renderPlan(plan));
      return;
    }
    const run = await race(options);
    printRace(run, flags.format);
    process.exitCode = EXIT[raceVerdict(run.record)];
  });
}
function printRace(run, format) {
  if (format === "json") printRecord(run);
  else print(renderRace(run, { color: useColor() }));
}
async function readSource(context, taskPath, { builtin, base, head, mode }) {
  const given = [taskPath, builtin, base].filter((source) => source !== void 0).length;
  if (given !== 1) {
    throw new PatchraceError(
      given === 0 ? "No task is given." : "More than one task is given.",
      "Name a task file, or use --builtin NAME, or derive a task from a change with --base REF."
    );
  }
  if (base !== void 0) return { change: await readChange(await openRepository(context), base, head ?? "HEAD") };
  if (head !== void 0 || mode !== void 0)
    throw new PatchraceError("--head and --mode go with --base.", "Add --base REF, or leave them out.");
  if (taskPath === void 0) return { task: await readBuiltinTask(builtin ?? "") };
  const path = taskPath === "-" ? "/dev/stdin" : resolve(context.cwd, taskPath);
  return { task: await readTaskFile(path, (message) => context.onProgress?.({ type: "warning", message })), path };
}

export {
  addRaceFlags,
  runRaceCommand,
  printRace
};
