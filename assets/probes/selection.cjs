'use strict';
// Reads which tests a run is for, as src/judge/runners/selection-file.ts wrote it. Paths are absolute and real.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { VARIABLE } = require('./report.cjs');

/**
 * @typedef {{ root: string, tests: Record<string, string[]>, otherFiles: string[],
 *   skippedStages: { text: string, folder: string }[] }} Written
 * @typedef {NonNullable<ReturnType<typeof readSelection>>} Selection
 */

/** @param {string} text */
const oneLine = (text) => text.replace(/\s+/g, ' ').trim();

/**
 * A regular expression for a title, or a part of one, before its white space was evened out.
 * @param {string} title
 */
const asPattern = (title) => title.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&').replaceAll(' ', '\\s+');

/** Undefined in a whole run. Call it before `claimReport`, which takes the folder out of the environment. */
function readSelection(folder = process.env[VARIABLE]) {
  /** @type {Written} */
  let written;
  try {
    if (!folder) return undefined;
    written = JSON.parse(readFileSync(join(folder, 'selection.json'), 'utf8'));
  } catch {
    return undefined;
  }
  const tests = new Map(Object.entries(written.tests));
  const others = new Set(written.otherFiles);
  return {
    ...written,
    files: [...tests.keys()],
    /** Empty for a file that is wanted whole. */
    titlesIn: (/** @type {string} */ file) => tests.get(file),
    /** For a file that the runner takes for one with tests. */
    leavesOut: (/** @type {string} */ file) => !tests.has(file),
    /** For a file that may as well be a helper. */
    isOtherTestFile: (/** @type {string} */ file) => others.has(file),
    /**
     * @param {string} file
     * @param {string[]} titles As they are reported.
     */
    wants(file, titles) {
      const wanted = tests.get(file);
      return wanted?.length === 0 || wanted?.includes(titles.map(oneLine).filter(Boolean).join(' > ')) === true;
    },
  };
}

module.exports = { asPattern, oneLine, readSelection };
