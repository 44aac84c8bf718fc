import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  formatTaskFile,
  taskFromDiff
} from "./chunk-4N5KZUUF.js";
import {
  settingsFromValues
} from "./chunk-75L4G4A4.js";
import "./chunk-C3IAPWYF.js";
import "./chunk-56ZQ5GHB.js";
import "./chunk-I6S37A4B.js";
import "./chunk-KO3JTEXM.js";
import "./chunk-CTFTGPLW.js";
import "./chunk-AVY7H4GY.js";
import "./chunk-KX7FDV7F.js";
import {
  MAX_DIFF_BYTES,
  Option,
  PatchraceError,
  collect,
  diffTooLarge,
  examples,
  printData,
  printNote,
  readInput,
  writeOutput
} from "./chunk-MD3NMZMT.js";
import "./chunk-ZLRVVXF5.js";

// src/cli/commands/diff.ts
function register(program) {
  program.command("diff").description("turn a diff into a task file").option("-f, --file <file>", "read the diff from a file, not from stdin").addOption(
    new Option("-m, --mode <mode>", "what agents are to do").choices(["review", "fix", "improve"]).default("review")
  ).option("-a, --agents <names>", "agents, by comma; repeatable", collect).option("--name <name>", "the task's name").option("-o, --output <file>", "write the task here, not to stdout").option("--test-command <line>", "runs the tests").option("--lint-command <line>", "runs the linter").addHelpText(
    "after",
    examples("git diff main...HEAD | patchrace diff --mode fix --agents claude,codex | patchrace run /dev/stdin")
  ).action(writeTask);
}
async function writeTask({ file, mode, name, output, ...flags }) {
  if (file === void 0 && process.stdin.isTTY)
    throw new PatchraceError("No diff is given.", "Pipe one in, or use --file.");
  const values = { agents: flags.agents?.join(","), test_command: flags.testCommand, lint_command: flags.lintCommand };
  const settings = settingsFromValues(values, "The command line");
  const diff = await readInput(file ?? "-", MAX_DIFF_BYTES, diffTooLarge);
  const text = formatTaskFile(taskFromDiff({ diff, mode, name, settings }));
  if (output === void 0) {
    printData(text);
    return;
  }
  await writeOutput(output, text);
  printNote(`Wrote ${output}. Run it with: patchrace run ${output}`);
}
export {
  register
};
