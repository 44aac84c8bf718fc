'use strict';
// A reporter given on the command line would displace those in the configuration. So the results are read from the
// running instance, which is caught when a built-in reporter or the sequencer is shown it.
const { existsSync, readFileSync, rmSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { claimReport, describeFailure, loadFailure } = require('../report.cjs');
const { delayMain, observeUntil } = require('./intercept.cjs');
const { runSelectedOnly, turnCoverageOff } = require('./vitest-selection.cjs');

/**
 * @typedef {{ name: string, type: string, mode: string, fails?: boolean, tasks?: Task[],
 *   result?: { state: string, errors?: unknown[] } }} Task
 * @typedef {Task & { filepath: string, projectName?: string }} FileTask
 * @typedef {{ state: { getFiles: () => FileTask[], getUnhandledErrors: () => unknown[] } }} Vitest
 */

/**
 * @param {import('../report.cjs').Report} report
 * @param {string} file
 * @param {Task} task
 * @param {string[]} parents
 * @returns {boolean} whether every test reached a result
 */
function writeTask(report, file, { name, mode, fails, tasks, result }, parents) {
  const titles = [...parents, name];
  const error = result?.errors?.[0];
  if (error !== undefined && result?.state === 'fail') {
    report.write({
      event: 'test',
      file,
      titles,
      status: 'failed',
      failure: describeFailure(error),
      group: Boolean(tasks),
    });
  } else if (!tasks) {
    const passed = result?.state === 'pass';
    if (!passed && mode === 'run' && result?.state !== 'skip') return false;
    report.write({ event: 'test', file, titles, status: passed && !fails ? 'passed' : 'skipped' });
  }
  return (tasks ?? []).map((task) => writeTask(report, file, task, titles)).every(Boolean);
}

/**
 * @param {import('../report.cjs').Report} report
 * @param {Vitest['state']} state
 */
function writeResults(report, state) {
  let complete = true;
  for (const { filepath, projectName, tasks = [], result } of state.getFiles()) {
    const parents = projectName ? [projectName] : [];
    const reached = tasks.map((task) => writeTask(report, filepath, task, parents)).every(Boolean);
    const error = result?.errors?.[0];
    if (error !== undefined) report.write(loadFailure(filepath, describeFailure(error).message));
    else if (!reached || (tasks.length === 0 && result?.state !== 'pass')) {
      report.write(loadFailure(filepath, 'The process ended before this file did.'));
      complete = false;
    }
  }
  const [unhandled] = state.getUnhandledErrors();
  if (unhandled !== undefined) {
    report.write({
      event: 'test',
      titles: ['Unhandled errors'],
      group: true,
      status: 'failed',
      failure: describeFailure(unhandled),
    });
  }
  if (complete) report.write({ event: 'end' });
}

/**
 * @param {import('../report.cjs').Report} report
 * @param {string} folder Where vitest is installed.
 * @param {import('../selection.cjs').Selection} [selection]
 */
async function listen(report, folder, selection) {
  /** @param {string} name */
  const load = (name) => import(pathToFileURL(join(folder, 'dist', name)).href);
  const api = await load('node.js');
  const reporters = api.DefaultReporter ? api : await load('reporters.js');

  /** @type {Vitest | undefined} */
  let vitest;
  /** @param {unknown} instance */
  const attach = (instance) => {
    if (selection && instance && !vitest) runSelectedOnly(Object(instance), selection);
    return Boolean((vitest ??= /** @type {Vitest} */ (instance)));
  };
  for (const reporter of Object.values(reporters.ReportersMap)) {
    observeUntil(reporter.prototype, 'onInit', (_reporter, [instance]) => attach(instance));
  }
  observeUntil(api.BaseSequencer.prototype, 'sort', (sequencer) => attach(Object(sequencer).ctx));

  const swaps = join(tmpdir(), `patchrace-swaps-${crypto.randomUUID()}`);
  process.env.PATCHRACE_VITEST_SWAPS = swaps;
  process.on('exit', () => {
    const names = existsSync(swaps) ? readFileSync(swaps, 'utf8').split('\n').filter(Boolean) : [];
    rmSync(swaps, { force: true });
    for (const name of new Set(names)) report.write({ event: 'replaced', name });
    if (vitest) writeResults(report, vitest.state);
    else report.write({ event: 'end' });
  });
}

/**
 * @param {string} entry
 * @param {import('../selection.cjs').Selection} [selection]
 */
function install(entry, selection) {
  const folder = /^(.*\/vitest)\/(vitest\.mjs|dist\/cli\.js)$/.exec(entry)?.[1];
  const report = folder === undefined ? undefined : claimReport('vitest');
  if (!folder || !report) return;
  if (selection) turnCoverageOff();
  delayMain(() => listen(report, folder, selection).catch(() => report.write({ event: 'end' })));
}

module.exports = { install };
