'use strict';
const { ChildProcess } = require('node:child_process');
const { realpathSync } = require('node:fs');
const { resolve } = require('node:path');
const { VARIABLE } = require('../report.cjs');
const { observeUntil } = require('./intercept.cjs');

/** By the variable with which a runner marks a file's process: what a file without tests prints. */
const EMPTY_FILES = { NODE_TEST_CONTEXT: '', TAP_CHILD_ID: 'echo 1..0' };

/** @param {string} path */
function scriptAt(path) {
  try {
    return realpathSync(require.resolve(path));
  } catch {
    return path;
  }
}

/**
 * `node --test`, `run()` and `tap` start a process for each file. A shell takes the place of those that are left out.
 * @param {import('../selection.cjs').Selection} selection
 */
function startSelectedOnly(selection) {
  observeUntil(ChildProcess.prototype, 'spawn', (_child, [given]) => {
    const options = /** @type {{ args: string[], cwd?: string, envPairs?: string[] }} */ (given);
    const isSet = (/** @type {string} */ name) => options.envPairs?.some((pair) => pair.startsWith(`${name}=`));
    const [, script] = Object.entries(EMPTY_FILES).find(([mark]) => isSet(mark) && !process.env[mark]) ?? [];
    // What a test starts has no report.
    if (script === undefined || !isSet(VARIABLE)) return false;
    const paths = options.args.filter((word) => !word.startsWith('-')).map((word) => resolve(options.cwd ?? '', word));
    if (paths.map(scriptAt).every(selection.leavesOut))
      Object.assign(options, { file: '/bin/sh', args: ['sh', '-c', script] });
    return false;
  });
}

module.exports = { startSelectedOnly };
