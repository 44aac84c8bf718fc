'use strict';
// Whatever a worker tells ava's main process passes through one method of its run status, ahead of the reporters.
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { stripVTControlCharacters } = require('node:util');
const { MESSAGE_LIMIT, claimReport, loadFailure } = require('../report.cjs');
const { runSelectedOnly } = require('./ava-selection.cjs');
const { delayMain, observeUntil } = require('./intercept.cjs');

/**
 * @typedef {{ type?: string, name?: string, message?: string, avaAssertionError?: boolean, assertion?: string,
 *   formattedError?: string, formattedDetails?: Detail[], values?: Detail[] }} SerializedError
 * @typedef {{ label?: string, formatted?: string }} Detail
 * @typedef {{ type: string, testFile?: string, title?: string, err?: SerializedError, skip?: boolean, todo?: boolean,
 *   knownFailing?: boolean, forcedExit?: boolean }} StateChange
 */

const ENTRY = /^(.*\/ava)\/(entrypoints\/)?cli\.m?js$/;
const THROWN = /^(Error thrown in test|Rejected promise returned by test)/;
/** What fails a whole file, with the words for it where no error comes along. */
const FILE_FAILURES = new Map([
  ['uncaught-exception', 'An exception was not caught.'],
  ['unhandled-rejection', 'A rejection was not handled.'],
  ['internal-error', 'ava failed.'],
  ['missing-ava-import', 'The file does not import ava.'],
  ['process-exit', 'The file called process.exit().'],
  ['worker-failed', 'The worker failed.'],
]);

/**
 * @param {SerializedError} error
 * @returns {import('../report.cjs').Failure}
 */
function describe({ type, name, message, avaAssertionError, assertion, formattedError, formattedDetails, values }) {
  const details = (formattedDetails ?? values ?? []).map(({ label, formatted }) => `${label} ${formatted}`);
  const text = stripVTControlCharacters([message, formattedError, ...details].filter(Boolean).join('\n'));
  const isAvas = type === 'ava' || Boolean(avaAssertionError);
  const asserted = isAvas && (THROWN.test(text) ? /AssertionError/.test(text) : assertion !== undefined);
  return {
    kind: asserted ? 'assertion' : 'error',
    message: (isAvas || !name ? text || `${assertion} failed.` : `${name}: ${text}`).slice(0, MESSAGE_LIMIT),
  };
}

/**
 * @param {import('../report.cjs').Report} report
 * @returns {(change: StateChange, fileCount: number) => void}
 */
function record(report) {
  /** @type {Map<string | undefined, Set<string>>} The tests that have no result yet, by file. */
  const pending = new Map();
  /** @type {Set<string | undefined>} Files in which a failure explains why tests did not run. */
  const explained = new Set();
  const finished = new Set();
  const run = { fileCount: 0, isCut: false };

  process.on('exit', () => {
    const hidesTests = [...pending].some(([file, titles]) => titles.size > 0 && !explained.has(file));
    if (!run.isCut && !hidesTests && finished.size >= run.fileCount) report.write({ event: 'end' });
  });

  return ({ type, testFile: file, title = '', err, skip, todo, knownFailing }, fileCount) => {
    const test = { event: /** @type {const} */ ('test'), file, titles: [title] };
    run.fileCount = fileCount;
    run.isCut ||= ['process-exit', 'interrupt', 'timeout'].includes(type);
    if (type === 'worker-finished' || type === 'worker-failed') finished.add(file);

    if (type === 'selected-test') {
      if (skip || todo) report.write({ ...test, status: 'skipped' });
      else pending.set(file, (pending.get(file) ?? new Set()).add(title));
    } else if (type === 'test-passed') {
      pending.get(file)?.delete(title);
      report.write({ ...test, status: knownFailing ? 'skipped' : 'passed' });
    } else if (type === 'test-failed' || type === 'hook-failed') {
      const group = type === 'hook-failed';
      if (group) explained.add(file);
      else pending.get(file)?.delete(title);
      report.write({ ...test, status: 'failed', failure: describe(err ?? {}), group });
    } else if (type === 'timeout') {
      const failure = { kind: /** @type {const} */ ('error'), message: 'Timed out while running tests.' };
      for (const [slow, titles] of pending) {
        for (const name of titles) report.write({ ...test, file: slow, titles: [name], status: 'failed', failure });
        titles.clear();
      }
    } else if (FILE_FAILURES.has(type)) {
      report.write(loadFailure(file, err ? describe(err).message : (FILE_FAILURES.get(type) ?? '')));
    }
  };
}

/**
 * @param {string} entry
 * @param {import('../selection.cjs').Selection} [selection]
 */
function install(entry, selection) {
  const folder = ENTRY.exec(entry)?.[1];
  const report = folder === undefined ? undefined : claimReport('ava');
  if (!folder || !report) return;
  const onChange = record(report);
  /** @param {string} name */
  const load = async (name) => (await import(pathToFileURL(join(folder, 'lib', name)).href)).default;
  delayMain(async () => {
    const RunStatus = await load('run-status.js');
    observeUntil(RunStatus.prototype, 'emitStateChange', (status, [change]) => {
      onChange(/** @type {StateChange} */ (change), Object(status).stats.files);
      return false;
    });
    if (selection) runSelectedOnly((await load('api.js')).prototype, selection);
  });
}

module.exports = { install };
