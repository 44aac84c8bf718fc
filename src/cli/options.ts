import { Option, type Command } from 'commander';

export interface CommonFlags {
  config?: string;
  workingDirectory?: string;
  testCommand?: string;
  setupCommand?: string;
  lintCommand?: string;
  testEnv?: string;
  copyFiles?: string;
  testPaths?: string;
  sourcePaths?: string;
  timeLimit?: string;
}

export interface AgentFlags extends CommonFlags {
  dryRun?: boolean;
  sandbox?: string;
  save: boolean;
  cost: boolean;
  timeout?: string;
  maxCostUsd?: string;
}

export function addCommonFlags(command: Command): Command {
  return command
    .option('--config <file>', 'settings file, read from disk')
    .option('--working-directory <folder>', 'where commands run, from the top of the repository')
    .option('--setup-command <line>', 'installs dependencies')
    .option('--test-command <line>', 'runs the tests')
    .option('--lint-command <line>', 'runs the linter')
    .option('--test-env <names>', 'variables that setup, tests and lint may see, by comma')
    .option('--copy-files <globs>', 'ignored files to bring from the checkout, by comma')
    .option('--test-paths <globs>', 'files that are tests or their data, by comma')
    .option('--source-paths <globs>', 'files that are source, by comma');
}

/** The flags of every command that starts agents. */
export function addAgentFlags(command: Command): Command {
  return addCommonFlags(command)
    .option('--timeout <duration>', 'time per agent, such as 600 or 10m')
    .option('--max-cost-usd <usd>', 'start no agent once this much is spent')
    .option('--sandbox <mode>', 'auto, required or off')
    .option('--dry-run', 'print the plan and run nothing')
    .option('--no-cost', 'do not work out cost')
    .option('--no-save', 'keep the run out of the history');
}

/** The shared flags under their settings keys, as typed. `loadCliSettings` checks them. */
export function flagValues(flags: CommonFlags & Partial<AgentFlags>): Record<string, unknown> {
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
    time_limit: flags.timeLimit,
    max_cost_usd: flags.maxCostUsd,
    sandbox: flags.sandbox,
    cost: flags.cost === false ? false : undefined,
  };
}

/** `--format`, whose first choice is the default. */
export function formatOption(...formats: string[]): Option {
  return new Option('--format <format>', 'how to print the result').choices(formats).default(formats[0]);
}

/** Gathers a repeatable flag. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function examples(...lines: string[]): string {
  return `\nExample${lines.length > 1 ? 's' : ''}:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}
