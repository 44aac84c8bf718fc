'use strict';
// Jest's scheduler hands each file's result to `addResult`. Listening there leaves reporters and configuration alone.
const { stripVTControlCharacters } = require('node:util');
const { MESSAGE_LIMIT, claimReport, loadFailure } = require('../report.cjs');
const { interceptRequire } = require('./intercept.cjs');
const { selectFiles, skipUnwanted, takeWorkerSelection } = require('./jest-selection.cjs');
const { Watch } = require('./watch.cjs');

/**
 * @typedef {{ ancestorTitles: string[], title: string, status: string, failing?: boolean, failureMessages: string[],
 *   failureDetails?: ({ matcherResult?: unknown, code?: unknown } | null)[] }} CaseResult
 * @typedef {{ testFilePath: string, testResults: CaseResult[], testExecError?: { message?: string, stack?: string },
 *   failureMessage?: string | null, replaced?: string[] }} FileResult
 * @typedef {{ numTotalTestSuites: number, testResults: unknown[] }} Totals
 * @typedef {{ addResult: (totals: Totals, result: FileResult) => void, makeEmptyAggregatedTestResult: () => Totals }} Results
 * @typedef {{ global: Record<string | symbol, { matchers?: object } | undefined>,
 *   handleTestEvent?: (event: { name: string }, state: unknown) => unknown }} Environment
 * @typedef {(...args: [unknown, unknown, Environment, ...unknown[]]) => Promise<FileResult>} Framework
 */

const ASSERTION = /^(\w*Error: )?(expect[.(]|assert[.(])|^\w*AssertionError/;

/** @param {string} text */
function withoutStack(text) {
  return stripVTControlCharacters(text.slice(0, MESSAGE_LIMIT)).replace(/\n\s+at .*/s, '');
}

/**
 * @param {string} file
 * @param {CaseResult} result
 * @returns {import('../report.cjs').ReportEvent}
 */
function caseEvent(file, { ancestorTitles, title, status, failing, failureMessages, failureDetails }) {
  const test = { event: /** @type {const} */ ('test'), file, titles: [...ancestorTitles, title] };
  if (status !== 'failed') return { ...test, status: status === 'passed' && !failing ? 'passed' : 'skipped' };
  const message = withoutStack(failureMessages[0] ?? '');
  const asserted = failureDetails?.[0]?.matcherResult !== undefined || ASSERTION.test(message);
  return { ...test, status, failure: { kind: asserted ? 'assertion' : 'error', message } };
}

/**
 * @param {import('../report.cjs').Report} report
 * @returns {(results: Results) => Results}
 */
function record(report) {
  /** @type {Totals[]} */
  const runs = [];
  process.on('exit', () => {
    if (runs.every((run) => run.testResults.length >= run.numTotalTestSuites)) report.write({ event: 'end' });
  });
  return (results) => ({
    ...results,
    makeEmptyAggregatedTestResult() {
      const totals = results.makeEmptyAggregatedTestResult();
      runs.push(totals);
      return totals;
    },
    addResult(totals, result) {
      const { testFilePath: file, testExecError: error } = result;
      for (const test of result.testResults) report.write(caseEvent(file, test));
      if (error) report.write(loadFailure(file, withoutStack(error.stack || error.message || 'The file did not run.')));
      for (const name of result.replaced ?? []) report.write({ event: 'replaced', name });
      results.addResult(totals, result);
    },
  });
}

/**
 * Runs beside the tests, often in a worker, and sends what was swapped home with the file's result.
 * @param {Framework} framework
 * @param {import('../selection.cjs').Selection} [selection]
 * @returns {Framework}
 */
function watchAssertions(framework, selection) {
  return async (...args) => {
    const environment = args[2];
    const { global, handleTestEvent } = environment;
    /** @type {string[]} */
    const replaced = [];
    const watch = new Watch((name) => replaced.push(name));
    environment.handleTestEvent = (event, state) => {
      if (event.name === 'setup') {
        watch.add('expect', global[Symbol.for('$$jest-matchers-object')]?.matchers);
        watch.add('global', global, ['describe', 'expect', 'it', 'test']);
      }
      if (event.name === 'run_start' && selection)
        skipUnwanted(Object(state).rootDescribeBlock, String(args[4]), selection);
      if (event.name === 'test_fn_success') watch.check();
      return handleTestEvent?.call(environment, event, state);
    };
    const result = await framework(...args);
    return replaced.length > 0 ? { ...result, replaced } : result;
  };
}

/**
 * @param {string} [_entry]
 * @param {import('../selection.cjs').Selection} [selection]
 */
function install(_entry, selection = takeWorkerSelection()) {
  /** @type {ReturnType<typeof record> | undefined} */
  let listen;
  /** @type {unknown} */
  let selectingCore;
  interceptRequire((request, load) => {
    if (request === '@jest/core' && !listen) {
      const report = claimReport('jest');
      listen = report && record(report);
    }
    const loaded = load();
    if (request === '@jest/core' && listen && selection)
      return (selectingCore ??= selectFiles(Object(loaded), selection));
    if (request === '@jest/test-result' && listen) return listen(/** @type {Results} */ (loaded));
    if (!/jest-circus\/(build\/)?runner\.js$/.test(request)) return loaded;
    return watchAssertions(Object(loaded).default ?? loaded, selection);
  });
}

module.exports = { install };
