#!/usr/bin/env node
import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  Command,
  CommanderError
} from "./chunk-CAYYN2U3.js";
import {
  EXIT
} from "./chunk-QBNLSJBB.js";
import {
  printError
} from "./chunk-ULXNDERL.js";
import {
  VERSION
} from "./chunk-KXEN67UP.js";
import {
  toProblem
} from "./chunk-2N3633NG.js";
import "./chunk-757ZEZYX.js";
import {
  __glob
} from "./chunk-ZLRVVXF5.js";

// import("./commands/**/*.ts") in src/cli/program.ts
var globImport_commands_ts = __glob({
  "./commands/apply.ts": () => import("./apply-WTKEPO5H.js"),
  "./commands/assess.ts": () => import("./assess-HYEWLBYM.js"),
  "./commands/benchmark.ts": () => import("./benchmark-VBBAP2ZO.js"),
  "./commands/calibrate.ts": () => import("./calibrate-NLBCFFQC.js"),
  "./commands/context-eval.ts": () => import("./context-eval-FSN5DVOC.js"),
  "./commands/dashboard.ts": () => import("./dashboard-L6OBWELR.js"),
  "./commands/demo.ts": () => import("./demo-MUTU7M6U.js"),
  "./commands/diff.ts": () => import("./diff-DLQ7K4GZ.js"),
  "./commands/doctor.ts": () => import("./doctor-KKY3D2GG.js"),
  "./commands/export.ts": () => import("./export-OZSH6TAK.js"),
  "./commands/gate.ts": () => import("./gate-L6B7GSAZ.js"),
  "./commands/history.ts": () => import("./history-2CUBZXOY.js"),
  "./commands/init.ts": () => import("./init-UNJA45MS.js"),
  "./commands/leaderboard.ts": () => import("./leaderboard-NKK6XSKY.js"),
  "./commands/mine.ts": () => import("./mine-YKG25OPL.js"),
  "./commands/race.ts": () => import("./race-LC4LEYTD.js"),
  "./commands/ratings.ts": () => import("./ratings-VCKF7FEI.js"),
  "./commands/results.ts": () => import("./results-MPAO4ZI2.js"),
  "./commands/review.ts": () => import("./review-3TJDEHEM.js"),
  "./commands/run.ts": () => import("./run-7ECVO3ZW.js"),
  "./commands/tasks.ts": () => import("./tasks-UXVHC4BY.js"),
  "./commands/trend.ts": () => import("./trend-6OPH2JWV.js"),
  "./commands/validate.ts": () => import("./validate-OHZCR7KU.js"),
  "./commands/verify.ts": () => import("./verify-M66HGPZ7.js")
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
