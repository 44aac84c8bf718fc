'use strict';
const { outermostNames } = require('../selection.cjs');

/** @param {string} entry */
function turnCoverageOff(entry) {
  if (/\/(tap|@tapjs\/run)\/dist\/esm\/(run\.mjs|index\.js)$/.test(entry)) process.env.TAP_DISABLE_COVERAGE = '1';
  // Up to version 16.
  else if (/\/tap\d*\/bin\/run\.js$/.test(entry) && !process.argv.includes('--')) process.argv.push('--no-coverage');
}

/**
 * Names the wanted top-level tests to the tap that this file is about to load, unless the user has a filter.
 * @param {string} file
 * @param {import('../selection.cjs').Selection} selection
 * @returns {(() => void) | undefined} to call once tap has read them
 */
function offerNames(file, selection) {
  const { env } = process;
  const names = selection.titlesIn(file)?.flatMap(outermostNames) ?? [];
  const hasFilter = Boolean(env.TAP_GREP) || env.TAP_INVERT === '1' || env.TAP_GREP_INVERT === '1';
  if (hasFilter || names.length === 0 || names.includes('(unnamed test)')) return undefined;
  env.TAP_GREP = `/^\\s*(?:${names.map(selection.patternFor).join('|')})\\s*$/`;
  return () => void delete env.TAP_GREP;
}

module.exports = { offerNames, turnCoverageOff };
