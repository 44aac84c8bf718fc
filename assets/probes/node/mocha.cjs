'use strict';
// Mocha's runner is an EventEmitter, whatever the version or module system, and gives itself away by its first event.
const { EventEmitter } = require('node:events');
const { claimReport, describeFailure, loadFailure } = require('../report.cjs');
const { editChildEnvironments, nodeAssertions, observeUntil, reportSwaps } = require('./watch.cjs');

/**
 * @typedef {{ file?: string, parent?: { file?: string }, titlePath: () => string[] }} Runnable
 * @typedef {EventEmitter & { root?: boolean, suite?: { root?: boolean } }} SuiteOrRunner
 */

const ENTRY = /\/mocha\/(bin\/_?mocha|lib\/cli\/cli)(\.c?js)?$/;

/** @param {unknown} mocha The instance that is loading files. */
function internals(mocha) {
  const classes = /** @type {Record<string, { prototype: object }>} */ (Object(mocha).constructor);
  return { Runner: classes.Runner?.prototype, Runnable: classes.Runnable?.prototype };
}

/**
 * @param {import('../report.cjs').Report} report
 * @returns {(emitter: SuiteOrRunner, event: unknown[]) => boolean} true once the runner has started
 */
function record(report) {
  const checks = [reportSwaps(report, nodeAssertions())];
  let lastFile = '';
  let started = false;
  let delegated = false;

  // Given flags for Node, mocha starts itself again.
  editChildEnvironments((args) => {
    if (lastFile || started || !args.some((argument) => ENTRY.test(argument))) return undefined;
    delegated = true;
    return report.handedOver();
  });
  process.on('exit', (code) => {
    if (started) return;
    if (delegated || (!lastFile && code !== 0)) report.write({ event: 'end' });
    else if (!lastFile) report.write(loadFailure(undefined, 'The process ended before any test file was loaded.'));
  });

  /**
   * @param {import('../report.cjs').Status} status
   * @returns {(test: Runnable, error?: unknown) => void}
   */
  const onResult = (status) => (test, error) => {
    for (const check of checks) check();
    const failure = status === 'failed' ? describeFailure(error) : undefined;
    report.write({ event: 'test', file: test.file ?? test.parent?.file, titles: test.titlePath(), status, failure });
  };

  return (emitter, [name, , file, mocha]) => {
    if (emitter.root && typeof file === 'string' && (name === 'pre-require' || name === 'post-require')) {
      if (!lastFile) checks.push(reportSwaps(report, internals(mocha)));
      lastFile = file;
      report.write({ event: name === 'pre-require' ? 'enter' : 'leave', file });
    }
    if (name !== 'start' || !emitter.suite?.root) return false;
    started = true;
    emitter.on('pass', onResult('passed')).on('pending', onResult('skipped')).on('fail', onResult('failed'));
    emitter.once('end', () => report.write({ event: 'end' }));
    return true;
  };
}

/** @param {string} entry */
function install(entry) {
  const begin = () => {
    const report = claimReport('mocha');
    return report && record(report);
  };
  let observe = ENTRY.test(entry) ? begin() : undefined;
  observeUntil(EventEmitter.prototype, 'emit', (receiver, event) => {
    const emitter = /** @type {SuiteOrRunner} */ (receiver);
    // A script that drives mocha's API is recognised only when it loads the first file.
    if (event[0] === 'pre-require' && emitter.root) observe ??= begin();
    return observe?.(emitter, event) ?? false;
  });
}

module.exports = { install };
