'use strict';
// Stands in for `gotestsum --rerun-fails`, which calls `go test` again for each failure. Those calls leave their
// events in a file, and only the last try of each test is reported.
const { appendFileSync, mkdtempSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { VARIABLE, claimReport } = require('../report.cjs');
const { print, relay } = require('./relay.cjs');

/** @typedef {import('../report.cjs').ReportEvent} ReportEvent */

const TRIES = 'PATCHRACE_GO_TRIES';

/** Where a call of `go test` writes its events, if it is one try among several. */
function claimTry() {
  const path = process.env[TRIES];
  if (!path) return undefined;
  delete process.env[TRIES];
  const write = (/** @type {ReportEvent} */ event) => appendFileSync(path, `${JSON.stringify(event)}\n`);
  write({ event: 'start', runner: 'go test' });
  return { write };
}

/** @param {string[]} command */
async function reportLastTries(command) {
  const path = join(mkdtempSync(join(process.env[VARIABLE] ?? '', 'go-')), 'tries');
  appendFileSync(path, '');
  const env = { ...process.env, [TRIES]: path };
  const report = claimReport('go test');
  await relay(command, (line) => print(`${line}\n`), env);

  /** @type {Map<string, ReportEvent>} */
  const lastTries = new Map();
  let unfinished = 0;
  for (const line of readFileSync(path, 'utf8').split('\n').filter(Boolean)) {
    const event = /** @type {ReportEvent} */ (JSON.parse(line));
    if (event.event === 'test') lastTries.set(JSON.stringify([event.file, event.titles]), event);
    else unfinished += event.event === 'start' ? 1 : -1;
  }
  for (const event of lastTries.values()) report?.write(event);
  if (unfinished === 0) report?.write({ event: 'end' });
}

if (require.main === module) void reportLastTries(process.argv.slice(2));

module.exports = { claimTry };
