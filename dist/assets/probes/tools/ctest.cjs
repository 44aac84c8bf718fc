'use strict';
// Stands in for ctest, and for a build tool that may start it. Generated build files call ctest by its full path and
// take no options for it, so what it prints is read and checked.
const { stripVTControlCharacters } = require('node:util');
const { claimReport } = require('../report.cjs');
const { CTestOutput } = require('./ctest-output.cjs');
const { print, relay, unobservedEnv } = require('./relay.cjs');

const [kind, ...command] = process.argv.slice(2);
// A Makefile that a person wrote may run other runners too, and they report for themselves.
const env = { CTEST_OUTPUT_ON_FAILURE: '1', ...(kind === 'handwritten' ? process.env : unobservedEnv()) };
/** @type {CTestOutput[]} */
const runs = [];

/** @param {string} printed */
function onLine(printed) {
  print(`${printed}\n`);
  const line = stripVTControlCharacters(printed);
  const run = runs.at(-1);
  if (line.startsWith('Test project ') && (run?.isSummedUp ?? true)) runs.push(new CTestOutput());
  else if (line.startsWith('No tests were found') && run?.isEmpty) runs.pop();
  else run?.read(line);
}

void relay(command, onLine, env).then(() => {
  const report = runs.length > 0 ? claimReport('ctest') : undefined;
  for (const { name, ...result } of runs.flatMap((run) => run.results())) {
    report?.write({ event: 'test', titles: [name], ...result });
  }
  if (runs.every((run) => run.complete)) report?.write({ event: 'end' });
});
