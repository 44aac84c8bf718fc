'use strict';
// For build tools that leave their reports in the tree. The files of one run are gathered, with what the tool's output
// adds to them, into the bundle that src/judge/runners/tree-reports.ts reads.
const { randomBytes } = require('node:crypto');
const { lstatSync, mkdirSync, readdirSync, readFileSync, writeFileSync, rmSync } = require('node:fs');
const { delimiter, join, relative } = require('node:path');
const { stripVTControlCharacters } = require('node:util');
const { MESSAGE_LIMIT, VARIABLE, letCommandGoOn } = require('../report.cjs');
const { print, relay } = require('./relay.cjs');

const NEVER_ENTERED = /^(\..*|node_modules|(test-)?classes|obj)$/;
const LONGEST_OUTPUT = 4000;

const tree = readFileSync(join(process.env[VARIABLE] ?? '', 'tree'), 'utf8');

/**
 * @typedef {object} Ending
 * @property {boolean} complete
 * @property {boolean} testsFail By the tool's own word.
 * @property {boolean} failsOtherwise Something failed that is neither a test nor an obstacle.
 * @property {Map<string, string>} obstacles What kept tests from running: a message by title.
 *
 * @typedef {object} Tool
 * @property {string} runner
 * @property {string[]} command
 * @property {(path: string) => boolean} isReport
 * @property {(line: string) => void} onLine
 * @property {(exitCode: number) => Ending} ending
 */

/**
 * @param {string} folder
 * @returns {string[]}
 */
function filesUnder(folder) {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      if (entry.isFile()) return join(folder, entry.name);
      return entry.isDirectory() && !NEVER_ENTERED.test(entry.name) ? filesUnder(join(folder, entry.name)) : [];
    });
  } catch {
    return [];
  }
}

/**
 * The reports written since a time, oldest first, without the bulk of what tests printed.
 * @param {Tool} tool
 * @param {bigint} since
 */
function gather({ isReport }, since) {
  return filesUnder(tree)
    .filter((path) => isReport(relative(tree, path)))
    .map((path) => ({ path, time: lstatSync(path, { bigint: true }).ctimeNs }))
    .filter(({ time }) => time > since)
    .sort((left, right) => Number(left.time - right.time))
    .map(({ path }) => ({
      path: relative(tree, path),
      text: readFileSync(path, 'utf8').replace(/(?<=<!\[CDATA\[)[^]*?(?=]]>|$)/g, (text) =>
        text.slice(0, LONGEST_OUTPUT).replace(/]+$/, ''),
      ),
    }));
}

/** @param {Tool} tool */
async function runAndGather(tool) {
  const folder = process.env[VARIABLE] ?? '';
  const mayGoOn = letCommandGoOn();
  // It stays empty if this process is ended.
  const bundle = join(folder, tool.runner, randomBytes(8).toString('hex'));
  mkdirSync(join(folder, tool.runner), { recursive: true });
  writeFileSync(bundle, '');
  const since = lstatSync(bundle, { bigint: true }).ctimeNs;
  // A runner that a test starts then reports nothing.
  delete process.env[VARIABLE];
  process.env.PATH = process.env.PATH?.split(delimiter)
    .filter((entry) => !entry.startsWith(folder))
    .join(delimiter);

  await relay(tool.command, (line) => {
    print(`${line}\n`);
    tool.onLine(stripVTControlCharacters(line).trimEnd());
  });
  const exitCode = Number(process.exitCode);
  const ending = tool.ending(exitCode);
  const files = gather(tool, since);
  const obstacles = [...ending.obstacles].map(([title, message]) => ({
    title,
    message: message.slice(0, MESSAGE_LIMIT),
  }));
  if (files.length + obstacles.length === 0 && (ending.complete || exitCode !== 0)) rmSync(bundle);
  else writeFileSync(bundle, JSON.stringify({ ...ending, obstacles, files }));

  const hasFailure = ending.testsFail || obstacles.length > 0;
  if (hasFailure) process.exitCode = !ending.failsOtherwise && mayGoOn(exitCode || 1) ? 0 : exitCode || 1;
}

module.exports = { runAndGather, tree };
