'use strict';
const { pathToFileURL } = require('node:url');
const { resolve } = require('node:path');
const { delayMain, observeUntil } = require('./intercept.cjs');

/**
 * @typedef {import('../selection.cjs').Selection} Selection
 * @typedef {{ file?: string, parent?: { file?: string }, titlePath: () => string[] }} Test
 * @typedef {{ tests: Test[], suites: Suite[] }} Suite
 */

/**
 * A file that is not known to hold tests may hold hooks for all, and is loaded.
 * @param {string} folder Where mocha is installed.
 * @param {Selection} selection
 */
function loadSelectedOnly(folder, selection) {
  delayMain(async () => {
    const { default: Mocha } = await import(pathToFileURL(require.resolve(folder)).href);
    // With --parallel, it goes straight to the second.
    let isDone = false;
    for (const method of ['loadFilesAsync', 'run']) {
      observeUntil(Mocha.prototype, method, (receiver) => {
        const mocha = /** @type {{ files: string[] }} */ (receiver);
        if (!isDone) mocha.files = mocha.files.filter((file) => !selection.isOtherTestFile(resolve(file)));
        return (isDone = true);
      });
    }
  });
}

/**
 * @param {Suite} suite
 * @returns {Suite[]}
 */
const withInner = (suite) => [suite, ...suite.suites.flatMap(withInner)];

/**
 * Mocha passes over a suite that has no tests left, hooks and all.
 * @param {Suite} root
 * @param {Selection} selection
 */
function dropUnwanted(root, selection) {
  const suites = withInner(root);
  /** @type {Map<string | undefined, Test[]>} */
  const byFile = new Map();
  for (const test of suites.flatMap(({ tests }) => tests)) {
    const file = test.file ?? test.parent?.file;
    if (!byFile.get(file)?.push(test)) byFile.set(file, [test]);
  }
  const unwanted = new Set(
    [...byFile].flatMap(([file, tests]) => (file ? selection.unwanted(file, tests, (test) => test.titlePath()) : [])),
  );
  for (const suite of suites) suite.tests = suite.tests.filter((test) => !unwanted.has(test));
}

module.exports = { dropUnwanted, loadSelectedOnly };
