'use strict';
// uvu has neither events nor reporters. `suite.run()` binds its runner to the suite's tests and hooks, in both module
// systems, and that is where they can be reached.
const { existsSync } = require('node:fs');
const { resolve } = require('node:path');
const { claimReport, describeFailure } = require('../report.cjs');
const { observeUntil } = require('./intercept.cjs');
const { declaringFile, importsModule } = require('./origin.cjs');
const { dropUnwanted, loadSelectedOnly } = require('./uvu-selection.cjs');
const { Watch } = require('./watch.cjs');

/**
 * @typedef {(state: unknown) => unknown} Handler
 * @typedef {{ name: string, handler: Handler }} Test
 * @typedef {{ tests: Test[], only: Test[] } & Record<'before' | 'after' | 'bEach' | 'aEach', Handler[]>} Suite
 */

const ENTRY = /\/uvu\/bin\.js$/;

/**
 * @param {Handler} handler
 * @param {(error: unknown) => void} onError
 * @returns {Handler}
 */
function observed(handler, onError) {
  return async (state) => {
    try {
      await handler(state);
    } catch (error) {
      onError(error);
      throw error;
    }
  };
}

/**
 * @param {import('../report.cjs').Report['write']} write
 * @param {Suite} suite
 * @param {string[]} parents
 * @param {{ onStart: () => void, onEnd: () => void }} progress
 * @param {import('../selection.cjs').Selection} [selection]
 */
function follow(write, suite, parents, { onStart, onEnd }, selection) {
  const file = declaringFile();
  const wantsHook = file && ['before', 'after'].some((name) => selection?.wants(file, [...parents, `"${name}" hook`]));
  if (file && selection && !wantsHook) dropUnwanted(suite, (name) => selection.wants(file, [...parents, name]));
  const chosen = suite.only.length > 0 ? suite.only : suite.tests;
  const waiting = [...chosen];
  /** @type {{ titles: string[], failure?: import('../report.cjs').Failure } | undefined} */
  let current;

  const settle = () => {
    if (current) write({ event: 'test', file, ...current, status: current.failure ? 'failed' : 'passed' });
    current = undefined;
  };
  const beginNext = () => {
    settle();
    current = { titles: [...parents, String(waiting.shift()?.name)] };
  };
  const failTest = (/** @type {unknown} */ error) => current && (current.failure ??= describeFailure(error));
  // uvu itself swallows what these hooks throw, and leaves the tests out.
  const failHook = (/** @type {string} */ name) => (/** @type {unknown} */ error) => {
    const titles = [...parents, `"${name}" hook`];
    write({ event: 'test', file, titles, status: 'failed', failure: describeFailure(error), group: true });
  };
  const end = () => {
    settle();
    for (const { name } of chosen === suite.only ? suite.tests : [])
      write({ event: 'test', file, titles: [...parents, String(name)], status: 'skipped' });
    onEnd();
  };

  for (const test of chosen) test.handler = observed(test.handler, failTest);
  suite.before = [onStart, ...suite.before.map((hook) => observed(hook, failHook('before')))];
  suite.bEach = [beginNext, ...suite.bEach.map((hook) => observed(hook, failTest))];
  suite.aEach = suite.aEach.map((hook) => observed(hook, failTest));
  suite.after = [end, ...suite.after.map((hook) => observed(hook, failHook('after')))];
  return file;
}

/** The file that the command was loading. It knows it by a name relative to the folder that it searched. */
function loadingFile() {
  const name = Reflect.get(globalThis, 'UVU_QUEUE')?.at(-1)?.[0];
  if (typeof name !== 'string') return undefined;
  return [...process.argv.slice(2), '.'].map((folder) => resolve(folder, name)).find(existsSync) ?? name;
}

/**
 * @param {string} entry
 * @param {import('../selection.cjs').Selection} [selection]
 */
function install(entry, selection) {
  const isCommand = ENTRY.test(entry);
  const report = isCommand || importsModule(entry, 'uvu') ? claimReport('uvu') : undefined;
  if (!report) return;
  if (isCommand && selection) loadSelectedOnly(selection);
  const watch = new Watch((name) => report.write({ event: 'replaced', name })).addLibraries();
  /** @type {import('../report.cjs').Report['write']} */
  const write = (event) => {
    watch.check();
    report.write(event);
  };
  const run = { hasStarted: false, isDrained: false, open: 0 };

  observeUntil(Function.prototype, 'bind', (_runner, [self, suite, name]) => {
    if (self !== 0 || !Array.isArray(Object(suite).bEach)) return false;
    run.open++;
    /** @type {string | undefined} */
    const file = follow(
      write,
      /** @type {Suite} */ (suite),
      name ? [String(name)] : [],
      {
        onStart() {
          run.hasStarted = true;
          if (file) write({ event: 'enter', file });
        },
        onEnd() {
          run.open--;
          if (file) write({ event: 'leave', file });
        },
      },
      selection,
    );
    return false;
  });

  process.on('beforeExit', () => (run.isDrained = true));
  process.on('exit', () => {
    const unloaded = run.hasStarted || run.isDrained ? undefined : isCommand ? loadingFile() : entry;
    if (unloaded !== undefined) write({ event: 'enter', file: unloaded });
    else if (run.open === 0) write({ event: 'end' });
  });
}

module.exports = { install };
