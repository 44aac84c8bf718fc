'use strict';
// Tape's list of results is an EventEmitter, whatever the version or wrapper, and announces each test with `_push`.
// A test can still fail after its end, so results are written at exit.
const { EventEmitter } = require('node:events');
const { resolve } = require('node:path');
const { inspect } = require('node:util');
const { MESSAGE_LIMIT, claimReport, describeFailure, loadFailure } = require('../report.cjs');
const { interceptRequire, observeUntil } = require('./intercept.cjs');
const { declaringFile, importsModule, isProjectFile } = require('./origin.cjs');
const { Watch } = require('./watch.cjs');

/**
 * @typedef {import('../report.cjs').Failure} Failure
 * @typedef {EventEmitter & { name: string, calledEnd?: boolean, _skip?: unknown, _todo?: unknown,
 *   _cb?: (test: Test) => unknown, error: (error: unknown) => void, end: () => void }} Test
 * @typedef {{ ok: boolean, name?: string, operator?: string, skip?: unknown, todo?: unknown, actual?: unknown,
 *   expected?: unknown, error?: unknown }} Assertion
 * @typedef {EventEmitter & { tests?: unknown, _only?: unknown }} Results
 * @typedef {{ file?: string, titles: string[], state: 'waiting' | 'running' | 'ended', isSkipped: boolean,
 *   failure?: Failure }} Case
 */

const ENTRY = /\/node_modules\/[^/]+\/bin\/tape$/;

/**
 * @param {Assertion} assertion
 * @returns {Failure}
 */
function describeAssertion(assertion) {
  const { name, operator, actual, expected, error } = assertion;
  if (operator === 'error') return describeFailure(actual ?? error);
  const values = 'expected' in assertion ? `: expected ${inspect(expected)}, got ${inspect(actual)}` : '';
  return { kind: 'assertion', message: `${name ?? operator}${values}`.slice(0, MESSAGE_LIMIT) };
}

/**
 * A test that throws would end the process, and hide every test after it.
 * @param {Test} test
 */
function failOnThrow(test) {
  const body = test._cb;
  if (!body) return;
  test._cb = (...args) => {
    try {
      return Reflect.apply(body, test, args);
    } catch (error) {
      if (process.listenerCount('uncaughtException') > 0) throw error;
      test.error(error || new Error(String(error)));
      if (!test.calledEnd) test.end();
      return undefined;
    }
  };
}

/**
 * @param {import('../report.cjs').Report} report
 * @param {string} entry
 * @param {import('../selection.cjs').Selection} [selection]
 * @returns {(results: Results, first: Test) => void}
 */
function record(report, entry, selection) {
  const watch = new Watch((name) => report.write({ event: 'replaced', name })).addLibraries();
  /** @type {Case[]} */
  const cases = [];
  /** @type {{ results?: Results, isDone?: boolean, isWatched?: boolean, crash?: Failure, unloaded?: string }} */
  const run = {};

  /** @param {unknown} prototype */
  const watchAssertions = (prototype) => {
    if (run.isWatched || !('_assert' in Object(prototype))) return;
    run.isWatched = true;
    watch.add('Test', prototype);
  };
  interceptRequire((request, load) => {
    // The command asks by a whole path, unlike a test that borrows from another.
    if (selection?.isOtherTestFile(request)) return {};
    const outer = run.unloaded;
    if (isProjectFile(request)) run.unloaded = request;
    const loaded = load();
    run.unloaded = outer;
    if (request === './lib/test') watchAssertions(Object(loaded).prototype);
    return loaded;
  });

  /**
   * @param {Test} test
   * @param {string | undefined} file
   * @param {string[]} parents
   */
  const follow = (test, file, parents) => {
    if (file && parents.length === 0 && selection?.wants(file, [String(test.name)]) === false) test._skip = true;
    const isSkipped = Boolean(test._skip || test._todo);
    /** @type {Case} */
    const own = { file, titles: [...parents, String(test.name)], state: 'waiting', isSkipped };
    cases.push(own);
    failOnThrow(test);
    test.on('test', (/** @type {Test} */ child) => follow(child, file, own.titles));
    test.on('prerun', () => (own.state = 'running'));
    test.on('result', (/** @type {Assertion | string} */ result) => {
      if (typeof result === 'string' || result.ok || result.skip || result.todo) return;
      own.failure ??= describeAssertion(result);
    });
    test.on('end', () => {
      own.state = 'ended';
      watch.check();
    });
  };

  process.on('uncaughtExceptionMonitor', (error) => {
    if (process.listenerCount('uncaughtException') > 0) return;
    run.crash = describeFailure(error);
    // An ES module does not pass through `require`.
    const named = process.argv.slice(2).map((argument) => resolve(argument));
    run.unloaded ??= named.find((path) => String(Object(error).stack).includes(path));
  });
  // Tape's own listener ends the process.
  process.prependListener('exit', (code) => {
    const running = cases.findLast(({ state }) => state === 'running');
    if (running) running.failure ??= run.crash ?? { kind: 'error', message: 'The test did not end.' };
    for (const { file, titles, state, isSkipped, failure } of cases) {
      if (failure) report.write({ event: 'test', file, titles, status: 'failed', failure });
      else if (state === 'ended')
        report.write({ event: 'test', file, titles, status: isSkipped ? 'skipped' : 'passed' });
    }
    const hasStarted = cases.some(({ state }) => state !== 'waiting');
    if (!running && (run.crash || (!hasStarted && run.unloaded))) {
      const file = (hasStarted ? undefined : run.unloaded) ?? (isProjectFile(entry) ? entry : undefined);
      report.write(loadFailure(file, run.crash?.message ?? `The process ended early, with exit code ${code}.`));
    } else if (!running && (run.results ? run.isDone : !run.unloaded)) {
      if (run.results?._only || cases.every(({ state }) => state === 'ended')) report.write({ event: 'end' });
    }
  });

  return (results, first) => {
    run.results = results;
    watchAssertions(Object.getPrototypeOf(first));
    follow(first, declaringFile(), []);
    results.on('_push', (/** @type {Test} */ test) => test !== first && follow(test, declaringFile(), []));
    results.on('done', () => (run.isDone = true));
  };
}

/**
 * @param {string} entry
 * @param {import('../selection.cjs').Selection} [selection]
 */
function install(entry, selection) {
  const begin = () => {
    const report = claimReport('tape');
    return report && record(report, entry, selection);
  };
  const listen = ENTRY.test(entry) || importsModule(entry, 'tape') ? begin() : undefined;
  observeUntil(EventEmitter.prototype, 'emit', (receiver, [name, test]) => {
    const results = /** @type {Results} */ (receiver);
    if (name !== '_push' || !Array.isArray(results.tests)) return false;
    (listen ?? begin())?.(results, /** @type {Test} */ (test));
    return true;
  });
}

module.exports = { install };
