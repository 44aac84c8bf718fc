'use strict';
// NODE_OPTIONS loads this into every Node process of a test command. A probe acts only where its runner is.
const { realpathSync } = require('node:fs');
const { delimiter, join, resolve } = require('node:path');
const { isMainThread } = require('node:worker_threads');
const { VARIABLE } = require('../report.cjs');
const { readSelection } = require('../selection.cjs');
const { editChildEnvironments } = require('./intercept.cjs');

// The first to claim the report has it. `node --test` and tap also run files that are written for those before them.
const PROBES = ['go-on', 'uvu', 'tape', 'node-test', 'jest', 'mocha', 'vitest', 'ava', 'tap'];

function entryScript() {
  // `node --test` only starts the files that it is given.
  if (process.execArgv.includes('--test') && process.env.NODE_TEST_CONTEXT === undefined) return '';
  // Before version 15, nyc starts every script through a wrapper of its own.
  const [, first = ''] = process.argv;
  const script = process.argv.slice(1).find((argument) => !argument.includes('/.node-spawn-wrap-')) ?? '';
  try {
    return realpathSync(require.resolve(script === first ? script : resolve(script)));
  } catch {
    return '';
  }
}

/**
 * The shim stepped off PATH to start this process, and package managers put their own folders first. A script that
 * sets NODE_OPTIONS needs the shim in front again, and so does one that runs the project's own copy of Bun.
 * @param {string} folder
 */
function keepShimFirst(folder) {
  const shims = ['node', 'bun'].map((program) => join(folder, 'bin', program));
  const withShim = (path = '') => [...shims, path].join(delimiter);
  process.env.PATH = withShim(process.env.PATH);
  editChildEnvironments((_args, env) => (env[VARIABLE] ? { PATH: withShim(env.PATH) } : undefined));
}

const folder = process.env[VARIABLE];
if (folder && isMainThread) {
  keepShimFirst(folder);
  const entry = entryScript();
  const selection = readSelection();
  // A script that starts a process for each file.
  if (selection?.isOtherTestFile(entry)) process.exit(0);
  if (selection) require('./select-processes.cjs').startSelectedOnly(selection);
  for (const probe of PROBES) require(`./${probe}.cjs`).install(entry, selection);
} else if (process.env.JEST_WORKER_ID) {
  require('./jest.cjs').install();
} else if (process.env.PATCHRACE_VITEST_SWAPS) {
  require('./vitest-worker.cjs').install(process.env.PATCHRACE_VITEST_SWAPS);
}
