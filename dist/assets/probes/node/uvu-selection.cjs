'use strict';
const { interceptRequire } = require('./intercept.cjs');

/** @typedef {import('../selection.cjs').Selection} Selection */

/** @param {Selection} selection */
function loadSelectedOnly(selection) {
  let isDone = false;
  interceptRequire((request, load) => {
    const loaded = load();
    if (isDone || request !== './parse') return loaded;
    isDone = true;
    const parse = async (/** @type {unknown[]} */ ...args) => {
      /** @type {{ suites: { file: string }[] }} */
      const found = await Object(loaded).parse(...args);
      return { ...found, suites: found.suites.filter(({ file }) => !selection.isOtherTestFile(file)) };
    };
    return { parse };
  });
}

/**
 * @param {import('./uvu.cjs').Suite} suite
 * @param {(name: string) => boolean} isWanted
 */
function dropUnwanted(suite, isWanted) {
  const kept = (suite.only.length > 0 ? suite.only : suite.tests).filter(({ name }) => isWanted(String(name)));
  Object.assign(suite, { tests: kept, only: [] }, kept.length === 0 && { before: [], after: [] });
}

module.exports = { dropUnwanted, loadSelectedOnly };
