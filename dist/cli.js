#!/usr/bin/env node
import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  EXIT
} from "./chunk-QBNLSJBB.js";
import {
  Command,
  CommanderError
} from "./chunk-CAYYN2U3.js";
import {
  printError
} from "./chunk-AZEJN523.js";
import {
  toProblem
} from "./chunk-2N3633NG.js";
import "./chunk-R4CMX7PY.js";
import {
  VERSION
} from "./chunk-KXEN67UP.js";
import {
  __glob
} from "./chunk-ZLRVVXF5.js";

// import("./commands/**/*.ts") in src/cli/program.ts
var globImport_commands_ts = __glob({
  "./commands/apply.ts": () => import("./apply-YYO6JWUM.js"),
  "./commands/assess.ts": () => import("./assess-GENK6ZFJ.js"),
  "./commands/benchmark.ts": () => import("./benchmark-XJWHBWME.js"),
  "./commands/calibrate.ts": () => import("./calibrate-4JARAV27.js"),
  "./commands/context-eval.ts": () => import("./context-eval-4FY5FS5F.js"),
  "./commands/dashboard.ts": () => import("./dashboard-RBU4S554.js"),
  "./commands/demo.ts": () => import("./demo-GLFMBS52.js"),
  "./commands/diff.ts": () => import("./diff-R5EN6XEI.js"),
  "./commands/doctor.ts": () => import("./doctor-4VCCSXO5.js"),
  "./commands/export.ts": () => import("./export-SR55BZ4F.js"),
  "./commands/gate.ts": () => import("./gate-ETVNGII5.js"),
  "./commands/history.ts": () => import("./history-VM2J5RVQ.js"),
  "./commands/init.ts": () => import("./init-NX56TPWH.js"),
  "./commands/leaderboard.ts": () => import("./leaderboard-B5CKTUC6.js"),
  "./commands/mine.ts": () => import("./mine-LRSTIZGX.js"),
  "./commands/race.ts": () => import("./race-CQKISIZT.js"),
  "./commands/ratings.ts": () => import("./ratings-N2XPQ5IV.js"),
  "./commands/results.ts": () => import("./results-2R7Z3RQI.js"),
  "./commands/review.ts": () => import("./review-JIDF4UCW.js"),
  "./commands/run.ts": () => import("./run-IXPOZHQD.js"),
  "./commands/tasks.ts": () => import("./tasks-BJLFV2XS.js"),
  "./commands/trend.ts": () => import("./trend-CKAU3ZWO.js"),
  "./commands/validate.ts": () => import("./validate-C2XJSGQW.js"),
  "./commands/verify.ts": () => import("./verify-Q5EI2TYK.js")
});

// src/cli/program.ts
var COMMANDS = [
  "demo",
  "init",
  "doctor",
  "gate",
  "calibrate",
  "run",
  "race",
  "diff",
  "apply",
  "review",
  "tasks",
  "assess",
  "mine",
  "validate",
  "benchmark",
  "context-eval",
  "export",
  "results",
  "history",
  "leaderboard",
  "trend",
  "ratings",
  "dashboard",
  "verify"
];
async function createProgram(wanted) {
  const program = new Command("patchrace").description("Gate pull requests, race coding agents on them, and benchmark agents on your own code.").version(VERSION).showSuggestionAfterError().exitOverride().addHelpText("after", "\nExample:\n  patchrace demo");
  const names = wanted !== void 0 && COMMANDS.includes(wanted) ? [wanted] : COMMANDS;
  const modules = await Promise.all(names.map((name) => globImport_commands_ts(`./commands/${name}.ts`)));
  for (const { register } of modules) register(program);
  return program;
}

// src/cli/main.ts
process.stdout.on("error", (error) => {
  if (error.code === "EPIPE") return;
  printError(toProblem(error));
  process.exitCode = EXIT.unknown;
});
try {
  const program = await createProgram(process.argv[2]);
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.pass : EXIT.unknown;
  } else {
    printError(toProblem(error));
    if (process.env.PATCHRACE_DEBUG) console.error(error);
    process.exitCode = EXIT.unknown;
  }
}
