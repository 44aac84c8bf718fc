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
  "./commands/apply.ts": () => import("./apply-7R2H35DK.js"),
  "./commands/assess.ts": () => import("./assess-3PNBPUSB.js"),
  "./commands/benchmark.ts": () => import("./benchmark-TN3DJFC5.js"),
  "./commands/calibrate.ts": () => import("./calibrate-TVTCTOS7.js"),
  "./commands/context-eval.ts": () => import("./context-eval-X5MJIMKF.js"),
  "./commands/dashboard.ts": () => import("./dashboard-GHVXMR3P.js"),
  "./commands/demo.ts": () => import("./demo-H7JRMVX6.js"),
  "./commands/diff.ts": () => import("./diff-5VDNYVF2.js"),
  "./commands/doctor.ts": () => import("./doctor-WSZ3WDFO.js"),
  "./commands/export.ts": () => import("./export-XQLLS37D.js"),
  "./commands/gate.ts": () => import("./gate-U37I4CAP.js"),
  "./commands/history.ts": () => import("./history-JKEWT3RM.js"),
  "./commands/init.ts": () => import("./init-ACX7DLZF.js"),
  "./commands/leaderboard.ts": () => import("./leaderboard-VRQV3OFS.js"),
  "./commands/mine.ts": () => import("./mine-7DJ2YCDQ.js"),
  "./commands/race.ts": () => import("./race-3TNWBZYA.js"),
  "./commands/ratings.ts": () => import("./ratings-6TGGMFB7.js"),
  "./commands/results.ts": () => import("./results-TG5FWII5.js"),
  "./commands/review.ts": () => import("./review-3HNBRPZA.js"),
  "./commands/run.ts": () => import("./run-KOD5R2TY.js"),
  "./commands/tasks.ts": () => import("./tasks-UBPCX65H.js"),
  "./commands/trend.ts": () => import("./trend-2USOB2DU.js"),
  "./commands/validate.ts": () => import("./validate-MQSDCQGR.js"),
  "./commands/verify.ts": () => import("./verify-P5QFPT5N.js")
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
