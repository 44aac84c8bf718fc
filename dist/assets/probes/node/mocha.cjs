'use strict';
// Mocha's runner is an EventEmitter, whatever the version or module system, and gives itself away by its first event.
const { EventEmitter } = require('node:events');
const { claimReport, describeFailure, loadFailure } = require('../report.cjs');
const { editChildEnvironments, observeUntil } = require('./intercept.cjs');
const { dropUnwanted, loadSelectedOnly } = require('./mocha-selection.cjs');
const { Watch } = require('./watch.cjs');

/**
 * @typedef {{ type?: string, file?: string, parent?: { file?: string }, titlePath: () => string[] }} Runnable
 * @typedef {EventEmitter & { root?: boolean, suite?: import('./mocha-selection.cjs').Suite & { root?: boolean } }} SuiteOrRunner
 */

const ENTRY = /\/mocha\/(bin\/_?mocha|lib\/cli\/cli)(\.c?js)?$/;

/**
 * @param {import('../report.cjs').Report} report
 * @param {import('../selection.cjs').Selection} [selection]
 * @returns {(emitter: SuiteOrRunner, event: unknown[]) => boolean} true once the runner has started
 */
function record(report, selection) {
  const watch = new Watch((name) => report.write({ event: 'replaced', name })).addLibraries();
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
    watch.check();
    const failure = status === 'failed' ? describeFailure(error) : undefined;
    const file = test.file ?? test.parent?.file;
    report.write({ event: 'test', file, titles: test.titlePath(), status, failure, group: test.type === 'hook' });
  };

  return (emitter, [name, , file, mocha]) => {
    if (name === 'pre-require' && typeof file === 'string') {
      const { Runner, Runnable } = Object(mocha).constructor;
      if (!lastFile) watch.add('Runner', Runner?.prototype).add('Runnable', Runnable?.prototype);
      // Mocha's own listeners make these anew for each file.
      emitter.once(name, () => watch.add('global', globalThis, ['describe', 'it', 'suite', 'test']));
      lastFile = file;
      report.write({ event: 'enter', file });
    } else if (name === 'post-require' && typeof file === 'string') {
      watch.check();
      report.write({ event: 'leave', file });
    }
    if (name !== 'start' || !emitter.suite?.root) return false;
    started = true;
    if (selection) dropUnwanted(emitter.suite, selection);
    emitter.on('pass', onResult('passed')).on('pending', onResult('skipped')).on('fail', onResult('failed'));
    emitter.once('end', () => report.write({ event: 'end' }));
    return true;
  };
}

/**
 * @param {string} entry
 * @param {import('../selection.cjs').Selection} [selection]
 */
function install(entry, selection) {
  const begin = () => {
    const report = claimReport('mocha');
    return report && record(report, selection);
  };
  let observe = ENTRY.test(entry) ? begin() : undefined;
  if (observe && selection) loadSelectedOnly(entry.replace(ENTRY, '/mocha'), selection);
  observeUntil(EventEmitter.prototype, 'emit', (receiver, event) => {
    const emitter = /** @type {SuiteOrRunner} */ (receiver);
    // A script that drives mocha's API is recognised only when it loads the first file.
    if (event[0] === 'pre-require' && emitter.root) observe ??= begin();
    return observe?.(emitter, event) ?? false;
  });
}

module.exports = { install };
