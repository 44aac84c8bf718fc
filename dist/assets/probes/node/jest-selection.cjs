'use strict';
const { readSelection } = require('../selection.cjs');
const { editChildEnvironments } = require('./intercept.cjs');

/**
 * @typedef {import('../selection.cjs').Selection} Selection
 * @typedef {{ name: string, mode?: string, parent?: Block, children?: Block[], tests?: Block[] }} Block A group or a test.
 * @typedef {{ tests: { path: string }[] }} Found
 * @typedef {(this: unknown, config: { shard?: unknown }, ...rest: unknown[]) => Promise<Found>} Search
 * @typedef {{ runCLI: (argv: object, ...rest: unknown[]) => unknown,
 *   SearchSource: { prototype: { getTestPaths: Search } } }} Core
 */

const FOR_WORKERS = 'PATCHRACE_JEST_SELECTION';

/**
 * @param {Core} core
 * @param {Selection} selection
 * @returns {Core}
 */
function selectFiles(core, selection) {
  const { prototype } = core.SearchSource;
  const { getTestPaths } = prototype;
  prototype.getTestPaths = async function (config, ...rest) {
    const found = await getTestPaths.call(this, config, ...rest);
    // A shard is cut from what is found.
    return config.shard ? found : { ...found, tests: found.tests.filter(({ path }) => !selection.leavesOut(path)) };
  };
  editChildEnvironments((args) =>
    args.some((word) => /\/jest-worker\/.*\/processChild\.js$/.test(word))
      ? { [FOR_WORKERS]: selection.folder }
      : undefined,
  );
  const overrides = { coverage: false, collectCoverage: false, passWithNoTests: true };
  return { ...core, runCLI: (argv, ...rest) => core.runCLI({ ...argv, ...overrides }, ...rest) };
}

function takeWorkerSelection() {
  const folder = process.env[FOR_WORKERS] ?? '';
  delete process.env[FOR_WORKERS];
  return readSelection(folder);
}

/**
 * @param {Block} block
 * @returns {Block[]}
 */
const testsIn = (block) => (block.children ? [...(block.tests ?? []), ...block.children.flatMap(testsIn)] : [block]);

/**
 * @param {Block} block
 * @returns {string[]}
 */
const titlesOf = ({ name, parent }) => (parent ? [...titlesOf(parent), name] : []);

/**
 * @param {Block} root
 * @param {string} file
 * @param {Selection} selection
 */
function skipUnwanted(root, file, selection) {
  for (const test of selection.unwanted(file, testsIn(root), titlesOf)) test.mode = 'skip';
}

module.exports = { selectFiles, skipUnwanted, takeWorkerSelection };
