import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  renderRace
} from "./chunk-XRZS2BZC.js";
import {
  loadCliSettings
} from "./chunk-YKH64XHC.js";
import {
  withContext
} from "./chunk-OFDMQT42.js";
import {
  addAgentFlags,
  collect,
  formatOption
} from "./chunk-VQSNAALZ.js";
import {
  printRecord
} from "./chunk-JSLAOVBS.js";
import {
  EXIT
} from "./chunk-QBNLSJBB.js";
import {
  print,
  printJson,
  useColor
} from "./chunk-ULXNDERL.js";
import {
  planRace
} from "./chunk-76LSZPVP.js";
import {
  race
} from "./chunk-O4PUWW7S.js";
import {
  readBuiltinTask
} from "./chunk-MZ3KLC6V.js";
import {
  raceVerdict
} from "./chunk-QWED6MXP.js";
import {
  readChange
} from "./chunk-GROOUAUX.js";
import {
  readTaskFile
} from "./chunk-DLGYSU5H.js";
import {
  openRepository
} from "./chunk-TSQ3QU36.js";
import {
  PatchraceError
} from "./chunk-2N3633NG.js";
import {
  oneLine,
  plural,
  visibleText
} from "./chunk-757ZEZYX.js";

// src/cli/race-command.ts
import { resolve } from "node:path";

// src/report/terminal/plan.ts
function renderPlan({ task, agents, runs, parallel, maxCostUsd, sandbox }) {
  const facts = {
    Task: `${task.name} (${task.mode}), starting at ${task.startCommit.slice(0, 12)}`,
    Agents: agents.map(({ name, problem }) => problem ? `${name} (cannot run)` : name).join(", ") || "none",
    Attempts: `${plural(runs, "run")} each, ${parallel ? "in parallel" : "in sequence"}, ${task.timeoutSeconds} s at most`,
    Budget: maxCostUsd === void 0 ? void 0 : `$${maxCostUsd}`,
    Sandbox: sandbox,
    Setup: task.commands.setup,
    Tests: task.commands.test,
    Hidden: task.commands.verify,
    Lint: task.commands.lint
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

// src/cli/race-command.ts
function addRaceFlags(command) {
  command.argument("[task]", "a task file, or /dev/stdin").option("--builtin <name>", "a built-in task").option("--base <ref>", "derive the task from the change since the merge base with this ref").option("--head <ref>", "the end of that change (default: HEAD)").option("--mode <mode>", "how to derive it: auto, fix, improve or replay").option("-a, --agent <name>", "an agent or agent:model; repeatable", collect).option("--agents <names>", "several agents, by comma").option("-n, --runs <count>", "attempts per agent").option("-p, --parallel", "run the agents at the same time (the default)").option("--no-parallel", "run them one after another");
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
      const { reviewAndReport } = await import("./review-command-7SBNS2ZS.js");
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
