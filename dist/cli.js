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
  "./commands/assess.ts": () => import("./assess-RDGJ3BPY.js"),
  "./commands/benchmark.ts": () => import("./benchmark-T5US5GSK.js"),
  "./commands/calibrate.ts": () => import("./calibrate-RSMDTRCD.js"),
  "./commands/context-eval.ts": () => import("./context-eval-IBXS56IK.js"),
  "./commands/dashboard.ts": () => import("./dashboard-L6OBWELR.js"),
  "./commands/demo.ts": () => import("./demo-L6USDGJE.js"),
  "./commands/diff.ts": () => import("./diff-DLQ7K4GZ.js"),
  "./commands/doctor.ts": () => import("./doctor-FIRJBLMG.js"),
  "./commands/export.ts": () => import("./export-3BX2WTDA.js"),
  "./commands/gate.ts": () => import("./gate-J6LKIJU6.js"),
  "./commands/history.ts": () => import("./history-2CUBZXOY.js"),
  "./commands/init.ts": () => import("./init-UNJA45MS.js"),
  "./commands/leaderboard.ts": () => import("./leaderboard-NKK6XSKY.js"),
  "./commands/mine.ts": () => import("./mine-NNETW7O3.js"),
  "./commands/race.ts": () => import("./race-THTMNNVP.js"),
  "./commands/ratings.ts": () => import("./ratings-VCKF7FEI.js"),
  "./commands/results.ts": () => import("./results-MPAO4ZI2.js"),
  "./commands/review.ts": () => import("./review-YJH45NMR.js"),
  "./commands/run.ts": () => import("./run-HCALAIQQ.js"),
  "./commands/tasks.ts": () => import("./tasks-UXVHC4BY.js"),
  "./commands/trend.ts": () => import("./trend-6OPH2JWV.js"),
  "./commands/validate.ts": () => import("./validate-LKJQNHET.js"),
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
