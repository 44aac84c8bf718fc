'use strict';
// The writing side of the report that src/judge/runners/probe-reports.ts reads: one signed JSON event a line.
// Functions are taken now, since tests stub fs and JSON freely.
const { closeSync, constants, openSync, writeSync } = require('node:fs');
const { delimiter, join } = require('node:path');
const { stringify } = JSON;

const VARIABLE = 'PATCHRACE_REPORTS';
const MESSAGE_LIMIT = 2000;

let reportedFailure = false;
const hasReportedFailure = () => reportedFailure;

/**
 * @typedef {{ kind: 'assertion' | 'error' | 'load', message: string }} Failure
 * @typedef {'passed' | 'failed' | 'skipped'} Status
 * @typedef {{ event: 'start', runner: string }
 *   | { event: 'enter' | 'leave', file: string }
 *   | { event: 'test', file?: string, titles: string[], status: Status, failure?: Failure, group?: boolean }
 *   | { event: 'replaced', name: string }
 *   | { event: 'end' }} ReportEvent
 * @typedef {{ write: (event: ReportEvent) => void, handedOver: () => Record<string, string> }} Report
 */

/**
 * @param {string} folder
 * @param {string} line
 */
function tell(folder, line) {
  const pipe = openSync(join(folder, 'keys'), constants.O_WRONLY | constants.O_APPEND | constants.O_NONBLOCK);
  writeSync(pipe, `\n${line}\n`);
  closeSync(pipe);
}

/**
 * A runner that has reported its failures may exit with 0, so that a loop or script around it goes on to the rest.
 * Call it before `claimReport`. The function that it returns says so down the pipe, and tells whether it may.
 */
function letCommandGoOn() {
  const { [VARIABLE]: folder, PATCHRACE_STAGE: stage, PATCHRACE_GO_ON: isWanted } = process.env;
  return (/** @type {unknown} */ exitCode) => {
    if (!folder || !isWanted) return false;
    try {
      tell(folder, `went-on ${stage ?? ''} ${Number(exitCode)}`);
      return true;
    } catch {
      return false;
    }
  };
}

/**
 * The key goes down a pipe before any code under test has loaded, and is then in this closure alone.
 * @param {string} folder
 * @returns {Report['write'] | undefined}
 */
function openReport(folder) {
  const { createHmac, randomBytes } = require('node:crypto');
  const id = randomBytes(8).toString('hex');
  const key = randomBytes(16).toString('hex');
  /** @type {number} */
  let descriptor;
  try {
    tell(folder, [id, key, process.env.PATCHRACE_STAGE].filter(Boolean).join(' '));
    descriptor = openSync(join(folder, `${id}.log`), 'wx');
  } catch {
    return undefined;
  }
  let number = 0;
  return (event) => {
    if (event.event === 'test' && event.status === 'failed') reportedFailure = true;
    const json = stringify(event);
    const signature = createHmac('sha256', key).update(`${number++} ${json}`).digest('hex');
    try {
      writeSync(descriptor, `${signature} ${json}\n`);
    } catch {
      // The reader sees the gap, and the tests go on.
    }
  };
}

/**
 * Opens this process's report and takes its location out of the environment, so that a runner which a test starts
 * reports nothing. A file that is entered and never left counts as one that did not run to its end.
 * @param {string} runner
 * @returns {Report | undefined}
 */
function claimReport(runner) {
  const folder = process.env[VARIABLE];
  if (!folder) return undefined;
  const path = process.env.PATH ?? '';
  const write = openReport(folder);
  if (!write) return undefined;
  delete process.env[VARIABLE];
  // `pnpm vitest` hands the runner our shell for package scripts, and a script that a test runs is no stage.
  for (const [name, value] of Object.entries(process.env))
    if (value === join(folder, 'shell')) delete process.env[name];
  process.env.PATH = path
    .split(delimiter)
    .filter((entry) => !entry.startsWith(folder))
    .join(delimiter);
  write({ event: 'start', runner });
  return { write, handedOver: () => ({ [VARIABLE]: folder, PATH: path }) };
}

/**
 * @param {unknown} thrown
 * @returns {Failure}
 */
function describeFailure(thrown) {
  if (typeof thrown !== 'object' || thrown === null) {
    return { kind: 'error', message: String(thrown).slice(0, MESSAGE_LIMIT) };
  }
  const error = /** @type {Record<string, unknown>} */ (thrown);
  const name = typeof error.name === 'string' ? error.name : 'Error';
  const text = typeof error.message === 'string' ? error.message : '';
  const asserted = /assertion/i.test(name) || error.code === 'ERR_ASSERTION' || 'expected' in error;
  return { kind: asserted ? 'assertion' : 'error', message: `${name}: ${text}`.slice(0, MESSAGE_LIMIT) };
}

/**
 * The event for a file that did not load, compile or run to its end.
 * @param {string | undefined} file
 * @param {string} message
 * @returns {ReportEvent}
 */
function loadFailure(file, message) {
  const failure = { kind: /** @type {const} */ ('load'), message: message.slice(0, MESSAGE_LIMIT) };
  return { event: 'test', file, titles: [], status: 'failed', failure };
}

module.exports = {
  MESSAGE_LIMIT,
  VARIABLE,
  claimReport,
  describeFailure,
  hasReportedFailure,
  letCommandGoOn,
  loadFailure,
};
