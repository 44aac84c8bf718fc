#!/usr/bin/env node
import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  CommanderError,
  EXIT,
  createProgram,
  printError,
  toProblem
} from "./chunk-MD3NMZMT.js";
import "./chunk-ZLRVVXF5.js";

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
process.once("beforeExit", () => process.exit());
