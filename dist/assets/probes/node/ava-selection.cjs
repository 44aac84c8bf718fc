'use strict';
const { observeUntil } = require('./intercept.cjs');

/**
 * @typedef {{ files: string[], status: { stats: { files: number }, emptyParallelRun?: boolean,
 *   selectionInsights?: { selectionCount: number } } }} Plan
 * @typedef {{ options: { match: string[] }, on: (name: string, listener: (event: Plan & { data?: Plan }) => void) => void }} Api
 */

/** @param {string} title */
const asWildcards = (title) => title.replace(/[^\w.,:()/-]+/g, '*');

/**
 * ava announces the list of files that it then goes through.
 * @param {object} prototype That of ava's Api.
 * @param {import('../selection.cjs').Selection} selection
 */
function runSelectedOnly(prototype, selection) {
  observeUntil(prototype, 'run', (receiver) => {
    const api = /** @type {Api} */ (receiver);
    api.on('run', (event) => {
      // Later versions wrap what they announce.
      const { files, status } = event.data ?? event;
      const kept = files.filter((file) => !selection.leavesOut(file));
      files.splice(0, files.length, ...kept);
      status.stats.files = kept.length;
      if (status.selectionInsights) status.selectionInsights.selectionCount = kept.length;
      // It then passes.
      status.emptyParallelRun ||= kept.length === 0;
      const wanted = kept.map((file) => selection.titlesIn(file) ?? []);
      const areTests = wanted.every((titles) => titles.length > 0 && !titles.some((title) => /\bhook\b/.test(title)));
      if (areTests && api.options.match.length === 0) api.options.match = wanted.flat().map(asWildcards);
    });
    return true;
  });
}

module.exports = { runSelectedOnly };
