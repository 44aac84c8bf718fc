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
  "./commands/assess.ts": () => import("./assess-NN7KDVQY.js"),
  "./commands/benchmark.ts": () => import("./benchmark-HFUWSSQU.js"),
  "./commands/calibrate.ts": () => import("./calibrate-6EL2OS7U.js"),
  "./commands/context-eval.ts": () => import("./context-eval-DDYCDD4J.js"),
  "./commands/dashboard.ts": () => import("./dashboard-L6OBWELR.js"),
  "./commands/demo.ts": () => import("./demo-DNOQVFMZ.js"),
  "./commands/diff.ts": () => import("./diff-DLQ7K4GZ.js"),
  "./commands/doctor.ts": () => import("./doctor-Z6MNPGJJ.js"),
  "./commands/export.ts": () => import("./export-M7RL65GA.js"),
  "./commands/gate.ts": () => import("./gate-MAT4F4YQ.js"),
  "./commands/history.ts": () => import("./history-2CUBZXOY.js"),
  "./commands/init.ts": () => import("./init-PWRBC4XM.js"),
  "./commands/leaderboard.ts": () => import("./leaderboard-NKK6XSKY.js"),
  "./commands/mine.ts": () => import("./mine-PWQNBB3K.js"),
  "./commands/race.ts": () => import("./race-6OJN2DSR.js"),
  "./commands/ratings.ts": () => import("./ratings-VCKF7FEI.js"),
  "./commands/results.ts": () => import("./results-MPAO4ZI2.js"),
  "./commands/review.ts": () => import("./review-XDSBLM6O.js"),
  "./commands/run.ts": () => import("./run-YGTOCB35.js"),
  "./commands/tasks.ts": () => import("./tasks-UXVHC4BY.js"),
  "./commands/trend.ts": () => import("./trend-6OPH2JWV.js"),
  "./commands/validate.ts": () => import("./validate-DGPSNRSX.js"),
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
