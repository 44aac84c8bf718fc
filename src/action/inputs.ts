import { relative, resolve, sep } from 'node:path';
import { getInput } from '@actions/core';
import { parseDiffSource, type DiffSource } from '../github/diff-source.ts';
import { DEFAULT_CONFIG_PATH } from '../settings/load.ts';
import { mergeSettings } from '../settings/merge.ts';
import { settingsFromValues } from '../settings/parse.ts';
import { readBoolean } from '../settings/scalars.ts';
import type { Settings } from '../settings/schema.ts';
import { findCheckout } from './checkout.ts';
import { workspaceFolder } from './environment.ts';

/** The inputs that the settings file can also set, each with its key there. */
const SETTING_KEYS: Record<string, keyof Settings> = {
  'maintainer-min-score': 'min_score',
  agents: 'agents',
  'task-mode': 'task_mode',
  'setup-command': 'setup_command',
  'test-command': 'test_command',
  'lint-command': 'lint_command',
  'test-env': 'test_env',
  'copy-files': 'copy_files',
  'test-paths': 'test_paths',
  'source-paths': 'source_paths',
  parallel: 'parallel',
  runs: 'runs',
  timeout: 'timeout',
  'time-limit': 'time_limit',
  'first-to-pass': 'first_to_pass',
  'max-cost-usd': 'max_cost_usd',
  sandbox: 'sandbox',
  lanes: 'lanes',
  'cross-reviewers': 'cross_reviewers',
  'all-lanes': 'all_lanes',
  'fail-on': 'fail_on',
};

/** The inputs that shared code needs. A mode reads those that are its alone with `textInput`. */
export interface Inputs {
  /** The workspace, or the folder of it that holds the repository. */
  checkout: string;
  /** The strongest layer of settings. */
  overrides: Settings;
  config: string;
  task?: string;
  diffSource: DiffSource;
  label?: string;
  allowForkCode: boolean;
  installAgents: boolean;
  comment: boolean;
  commentKey: string;
  openPr: boolean;
  jsonOut?: string;
  mdOut?: string;
  sarifOut?: string;
  resultsBranch?: string;
  signingKey?: string;
  token: string;
}

export function textInput(name: string): string | undefined {
  return getInput(name) || undefined;
}

/** Relative to the checkout, so that a file in it is known as one even when a link leads to the workspace. */
function pathInput(name: string, checkout: string): string | undefined {
  const path = textInput(name);
  const fromWorkspace = resolve(workspaceFolder(), path ?? '');
  if (path === undefined || !fromWorkspace.startsWith(checkout + sep)) return path;
  return relative(checkout, fromWorkspace).split(sep).join('/');
}

function switchInput(name: string, fallback = false): boolean {
  const text = textInput(name);
  return text === undefined ? fallback : readBoolean({ text, name, place: `The input ${name}` });
}

export function readInputs(): Inputs {
  // One at a time, so that an error names the input as the workflow spells it.
  const settings = Object.entries(SETTING_KEYS).map(([name, key]) =>
    settingsFromValues({ [key]: textInput(name) }, `The input ${name}`),
  );
  const { directory: checkout, workingDirectory } = findCheckout(workspaceFolder(), textInput('working-directory'));
  return {
    checkout,
    overrides: mergeSettings(
      ...settings,
      workingDirectory === undefined ? {} : { working_directory: workingDirectory },
    ),
    config: pathInput('config', checkout) ?? DEFAULT_CONFIG_PATH,
    task: pathInput('task', checkout),
    diffSource: parseDiffSource(textInput('diff-source') ?? 'pr'),
    label: textInput('label'),
    allowForkCode: switchInput('allow-fork-code'),
    installAgents: switchInput('install-agents'),
    comment: switchInput('comment', true),
    commentKey: textInput('comment-key') ?? 'default',
    openPr: switchInput('open-pr'),
    jsonOut: textInput('json-out'),
    mdOut: textInput('md-out'),
    sarifOut: textInput('sarif-out'),
    resultsBranch: textInput('results-branch'),
    signingKey: textInput('signing-key'),
    token: textInput('github-token') ?? '',
  };
}
