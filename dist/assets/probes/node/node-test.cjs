'use strict';
// Each test file's process reports for itself, by listening to the stream that feeds node:test's reporters.
// A reporter of our own would clash with the project's flags, and would see a file that exits early as a pass.
const { resolve } = require('node:path');
const { Readable } = require('node:stream');
const { claimReport, describeFailure, loadFailure } = require('../report.cjs');
const { observeUntil } = require('./intercept.cjs');
const { skipUnwanted } = require('./node-test-selection.cjs');
const { importsModule } = require('./origin.cjs');
const { judgeByExitCode } = require('./plain-script.cjs');
const { Watch } = require('./watch.cjs');

/**
 * @typedef {Error & { failureType?: string }} TestError
 * @typedef {{ name: string, nesting: number, file?: string, skip?: unknown, todo?: unknown, expectFailure?: unknown,
 *   details?: { type?: string, error?: TestError } }} TestData
 */

/**
 * @param {TestData} data
 * @returns {{ status: import('../report.cjs').Status, failure?: import('../report.cjs').Failure }}
 */
function outcome({ skip, todo, expectFailure, details }) {
  const error = details?.error;
  if ([skip, todo].some((mark) => mark !== undefined && mark !== false)) return { status: 'skipped' };
  if (!error) return { status: expectFailure ? 'skipped' : 'passed' };
  return { status: 'failed', failure: describeFailure(error.cause ?? error) };
}

/**
 * @param {import('../report.cjs').Report} report
 * @param {string} entry The test file, or '' when this process loads several.
 * @returns {(stream: Readable) => void}
 */
function record(report, entry) {
  const watch = new Watch((name) => report.write({ event: 'replaced', name }));
  watch.add('node:test', require('node:test')).addLibraries();
  const isPlainScript = entry !== '' && !importsModule(entry, 'node:test');
  const markAsPlain = judgeByExitCode(report, entry);
  const state = { listening: false, finished: false, failed: false, delegated: false, crash: '' };
  /** @type {TestData[]} */
  const ancestors = [];
  if (entry) report.write({ event: 'enter', file: entry });

  process.on('uncaughtExceptionMonitor', (error) => (state.crash ||= describeFailure(error).message));
  process.on('beforeExit', () => (state.finished ||= !state.listening));
  process.on('exit', (code) => {
    watch.check();
    if (!state.delegated && (!state.finished || (code !== 0 && !state.failed))) {
      const ending = state.finished ? 'failed outside its tests' : 'ended before its tests did';
      report.write(loadFailure(entry || undefined, state.crash || `The process ${ending}, with exit code ${code}.`));
    } else if (isPlainScript && !state.listening) markAsPlain();
    if (entry) report.write({ event: 'leave', file: entry });
    // A file that never loaded has failed, which is a whole result. One that stopped midway hides tests.
    if (state.finished || state.delegated || (!state.listening && code !== 0)) report.write({ event: 'end' });
  });

  /** @param {TestData} data */
  const onResult = (data) => {
    watch.check();
    const { type, error } = data.details ?? {};
    state.failed ||= error !== undefined;
    if (state.delegated || (type === 'suite' && (!error || error.failureType === 'subtestsFailed'))) return;
    const parents = ancestors.slice(0, data.nesting);
    const titles = [...parents.map(({ name }) => name), data.name];
    report.write({
      event: 'test',
      file: entry || (parents[0] ?? data).file,
      titles,
      group: type === 'suite',
      ...outcome(data),
    });
  };

  return (stream) => {
    state.listening = true;
    stream.on('test:start', (/** @type {TestData} */ data) => (ancestors[data.nesting] = data));
    stream.on('test:pass', onResult).on('test:fail', onResult);
    stream.on('test:plan', (/** @type {TestData} */ data) => (state.finished ||= data.nesting === 0));
    // run() queues whole files, each of which gets a process that reports for itself.
    stream.once('test:dequeue', (/** @type {TestData} */ data) => {
      if (
        process.env.NODE_TEST_CONTEXT ||
        process.execArgv.includes('--test') ||
        resolve(data.name) !== resolve(data.file ?? '')
      )
        return;
      state.delegated = true;
      Object.assign(process.env, report.handedOver());
    });
  };
}

/**
 * @param {string} entry
 * @param {import('../selection.cjs').Selection} [selection]
 */
function install(entry, selection) {
  const isChild = process.env.NODE_TEST_CONTEXT !== undefined;
  const loadsSeveral = !isChild && process.execArgv.includes('--test');
  if (loadsSeveral && !/test-isolation[= ]none/.test(process.execArgv.join(' '))) return;

  const begin = (file = '') => {
    const report = claimReport('node:test');
    if (report && selection) skipUnwanted(selection, file);
    return report && record(report, file);
  };
  const listen =
    isChild || loadsSeveral || importsModule(entry, 'node:test') ? begin(loadsSeveral ? '' : entry) : undefined;
  observeUntil(Readable.prototype, 'push', (stream) => {
    if (!(stream instanceof Readable) || stream.constructor.name !== 'TestsStream') return false;
    (listen ?? begin())?.(stream);
    return true;
  });
}

module.exports = { install };
