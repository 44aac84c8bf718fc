'use strict';
// A name pattern would widen the user's own, and on Node 20 would also skip the subtests of a wanted test. Each test is
// an async resource, though, and can be reached as it is made.
const { createHook } = require('node:async_hooks');

/**
 * @typedef {{ name: string, parent?: Test | null, loc?: { file?: string }, skipped: boolean, fn: () => void,
 *   hooks: Record<string, unknown[]>, run: (...args: unknown[]) => unknown }} Test
 */

/**
 * @param {Test} test
 * @returns {Test[]} from the outermost group to the test, without the root
 */
const lineage = (test) => (test.parent ? [...lineage(test.parent), test] : []);

/** @param {Test} test */
const isSuite = (test) => test.constructor.name === 'Suite';

/**
 * @param {import('../selection.cjs').Selection} selection
 * @param {string} entry The test file, or '' when this process loads several.
 */
function skipUnwanted(selection, entry) {
  /** @param {Test} test */
  const isUnwanted = (test) => {
    const line = lineage(test);
    // The subtests of a test are its steps, and decide its status.
    if (line.length === 0 || !line.slice(0, -1).every(isSuite)) return false;
    return !selection.wants(
      entry || (line[0]?.loc?.file ?? ''),
      line.map(({ name }) => name),
    );
  };
  createHook({
    init(_id, type, _trigger, resource) {
      if (type !== 'Test' || !['Test', 'Suite'].includes(resource.constructor.name)) return;
      const test = /** @type {Test} */ (resource);
      const { run } = test;
      test.run = (...args) => {
        if (isUnwanted(test)) {
          if (isSuite(test)) Object.assign(test.hooks, { before: [], after: [] });
          else Object.assign(test, { skipped: true, fn() {} });
        }
        return Reflect.apply(run, test, args);
      };
    },
  }).enable();
}

module.exports = { skipUnwanted };
