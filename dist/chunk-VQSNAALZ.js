import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  Option
} from "./chunk-CAYYN2U3.js";

// src/cli/options.ts
function addCommonFlags(command) {
  return command.option("--config <file>", "settings file, read from disk").option("--working-directory <folder>", "where commands run, from the top of the repository").option("--setup-command <line>", "installs dependencies").option("--test-command <line>", "runs the tests").option("--lint-command <line>", "runs the linter").option("--test-env <names>", "variables that setup, tests and lint may see, by comma").option("--copy-files <globs>", "ignored files to bring from the checkout, by comma").option("--test-paths <globs>", "files that are tests or their data, by comma").option("--source-paths <globs>", "files that are source, by comma");
}
function addAgentFlags(command) {
  return addCommonFlags(command).option("--timeout <duration>", "time per agent, such as 600 or 10m").option("--max-cost-usd <usd>", "start no agent once this much is spent").option("--sandbox <mode>", "auto, required or off").option("--dry-run", "print the plan and run nothing").option("--no-cost", "do not work out cost").option("--no-save", "keep the run out of the history");
}
function flagValues(flags) {
  return {
    working_directory: flags.workingDirectory,
    setup_command: flags.setupCommand,
    test_command: flags.testCommand,
    lint_command: flags.lintCommand,
    test_env: flags.testEnv,
    copy_files: flags.copyFiles,
    test_paths: flags.testPaths,
    source_paths: flags.sourcePaths,
    timeout: flags.timeout,
    max_cost_usd: flags.maxCostUsd,
    sandbox: flags.sandbox,
    cost: flags.cost === false ? false : void 0
  };
}
function formatOption(...formats) {
  return new Option("--format <format>", "how to print the result").choices(formats).default(formats[0]);
}
function collect(value, earlier = []) {
  return [...earlier, value];
}
function examples(...lines) {
  return `
Example${lines.length > 1 ? "s" : ""}:
${lines.map((line) => `  ${line}`).join("\n")}`;
}

export {
  addCommonFlags,
  addAgentFlags,
  flagValues,
  formatOption,
  collect,
  examples
};
