'use strict';
// NODE_OPTIONS loads this into every Node process of a test command. A probe acts only where its runner is.
const { realpathSync } = require('node:fs');
const { delimiter, join } = require('node:path');
const { isMainThread } = require('node:worker_threads');
const { VARIABLE } = require('../report.cjs');
const { editChildEnvironments } = require('./intercept.cjs');

const PROBES = ['./go-on.cjs', './node-test.cjs', './jest.cjs', './mocha.cjs', './vitest.cjs'];

function entryScript() {
  try {
    return realpathSync(require.resolve(process.argv[1] ?? ''));
  } catch {
    return '';
  }
}

/**
 * The shim stepped off PATH to start this process, and package managers put their own folders first. A script that
 * sets NODE_OPTIONS needs the shim in front again.
 * @param {string} folder
 */
function keepShimFirst(folder) {
  const withShim = (path = '') => `${join(folder, 'bin', 'node')}${delimiter}${path}`;
  process.env.PATH = withShim(process.env.PATH);
  editChildEnvironments((_args, env) => (env[VARIABLE] ? { PATH: withShim(env.PATH) } : undefined));
}

const folder = process.env[VARIABLE];
if (folder && isMainThread) {
  keepShimFirst(folder);
  const entry = entryScript();
  for (const probe of PROBES) require(probe).install(entry);
} else if (process.env.JEST_WORKER_ID) {
  require('./jest.cjs').install();
} else if (process.env.PATCHRACE_VITEST_SWAPS) {
  require('./vitest-worker.cjs').install(process.env.PATCHRACE_VITEST_SWAPS);
}
