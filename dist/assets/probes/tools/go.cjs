'use strict';
// Stands in for `go test`: runs it with -json, records the events, and prints what go would have printed.
const { spawnSync } = require('node:child_process');
const { existsSync, mkdtempSync, realpathSync } = require('node:fs');
const { join } = require('node:path');
const { VARIABLE, claimReport, loadFailure } = require('../report.cjs');
const { readSelection } = require('../selection.cjs');
const { narrowArguments } = require('./go-selection.cjs');
const { claimTry } = require('./go-tries.cjs');
const { print, relay, unobservedEnv } = require('./relay.cjs');

/**
 * @typedef {{ Action: string, Package?: string, Test?: string, Output?: string }} GoEvent
 * @typedef {{ status?: import('../report.cjs').Status, running: boolean, output: string }} Test
 * @typedef {{ tests: Map<string, Test>, output: string }} Package
 */

const OUTPUT_LIMIT = 2 ** 14;
const FRAMING = /^\s*(=== (RUN|PAUSE|CONT|NAME)|--- (PASS|FAIL|SKIP):|PASS$)/m;
/** @type {Record<string, import('../report.cjs').Status>} */
const STATUSES = { pass: 'passed', fail: 'failed', skip: 'skipped' };

const args = process.argv.slice(3);
/** @param {string} names */
const hasFlag = (names) =>
  [...args, ...(process.env.GOFLAGS ?? '').split(' ')].some((flag) =>
    RegExp(`^--?(test\\.)?(${names})(=|$)`).test(flag),
  );
const [wantsJson, verbose] = [hasFlag('json'), hasFlag('v')];
const markers = hasFlag('exec|mutexprofile|fuzz') ? undefined : mkdtempSync(join(process.env[VARIABLE] ?? '', 'go-'));
const selection = readSelection();
const report = claimTry() ?? claimReport('go test');

/** @type {Map<string, Package>} */
const packages = new Map();
/** @type {Map<string, string>} */
const buildErrors = new Map();
let building = '';
let complete = true;

const listing = spawnSync('go', ['list', '-m', '-f', '{{.Path}} {{.Dir}}'], { encoding: 'utf8' }).stdout ?? '';
const modules = [...listing.matchAll(/^(\S+) (.+)$/gm)]
  .map(([, path = '', folder = '']) => ({ path, folder }))
  .sort((left, right) => right.path.length - left.path.length);

/** @param {string} name An import path. */
function folderOf(name) {
  const module = modules.find(({ path }) => `${name}/`.startsWith(`${path}/`));
  return module && join(module.folder, name.slice(module.path.length));
}

/**
 * @param {string} output
 * @returns {import('../report.cjs').Failure}
 */
function failureIn(output) {
  const panic = /^(panic|fatal error): .*/m.exec(output)?.[0];
  const lines = output.split('\n').filter((line) => !FRAMING.test(line));
  return panic
    ? { kind: 'error', message: panic }
    : { kind: 'assertion', message: lines.join('\n').trim() || 'Failed.' };
}

/**
 * @param {string} name
 * @param {string} action
 */
function finishPackage(name, action) {
  const { tests, output } = packages.get(name) ?? { tests: new Map(), output: '' };
  packages.delete(name);
  const folder = folderOf(name);
  const file = folder ?? name;
  const all = [...tests.values()];
  for (const [title, { status, output: text }] of tests) {
    const failure = status === 'failed' ? failureIn(text) : undefined;
    if (status) report?.write({ event: 'test', file, titles: [title], status, failure });
  }
  if (action === 'skip' || output.includes('[no test files]')) return;
  if (/\[(build|setup) failed\]/.test(output)) {
    report?.write(loadFailure(file, buildErrors.get(name) ?? [...buildErrors.values()][0] ?? 'The build failed.'));
    return;
  }
  const unfinished = all.filter(({ running }) => running);
  const unmarked = markers && folder && !existsSync(join(markers, realpathSync(folder), 'finished'));
  // A package with no tests gets no binary, but with -cover it passes all the same.
  const ended = unfinished.length === 0 && !(unmarked && (all.length > 0 || action === 'fail' || /^ok /m.test(output)));
  if (ended && (action === 'pass' || all.some(({ status }) => status === 'failed'))) return;
  const { kind, message } = failureIn(output + all.map((test) => test.output).join(''));
  const ending = ended ? 'failed outside its tests' : 'ended before its tests did';
  report?.write(loadFailure(file, kind === 'error' ? message : `The process ${ending}.`));
  complete &&= ended;
  if (!verbose && !wantsJson) for (const test of unfinished) print(test.output);
}

/** @param {string} line Compiler output, or a verdict on a package that an older go does not put in JSON. */
function onPlainLine(line) {
  const failed = /^FAIL\s+(\S+) \[(build|setup) failed\]/.exec(line)?.[1];
  if (failed) {
    packages.set(failed, { tests: new Map(), output: line });
    finishPackage(failed, 'fail');
  } else if (line.startsWith('# ')) building = line.split(' ')[1]?.replace(/_test$/, '') ?? '';
  else if (building && !buildErrors.has(building)) buildErrors.set(building, line);
}

/**
 * @param {Test} test
 * @param {GoEvent} event
 */
function onTestEvent(test, { Action, Output = '' }) {
  if (Action === 'run') test.running = true;
  if (test.output.length < OUTPUT_LIMIT && !Output.startsWith('=== ')) test.output += Output;
  const status = STATUSES[Action];
  if (!status) return;
  test.running = false;
  // A test has several results under -count, or when one was printed by the code under test. The worst stands.
  if (test.status !== 'failed' && !(test.status === 'skipped' && status === 'passed')) test.status = status;
  if (status === 'failed' && !verbose && !wantsJson) print(test.output);
  if (test.status !== 'failed') test.output = '';
}

/** @param {string} line */
function parseEvent(line) {
  try {
    return line.startsWith('{"') ? /** @type {GoEvent} */ (JSON.parse(line)) : undefined;
  } catch {
    return undefined;
  }
}

/** @param {string} line */
function onLine(line) {
  const event = parseEvent(line);
  if (wantsJson || !event) print(`${line}\n`);
  else if (event.Output && (verbose || (!event.Test && event.Output !== 'PASS\n'))) print(event.Output);
  if (!event?.Package) return onPlainLine(event ? (event.Output ?? '').trimEnd() : line);

  const current = packages.get(event.Package) ?? { tests: new Map(), output: '' };
  packages.set(event.Package, current);
  if (event.Test) {
    const test = current.tests.get(event.Test) ?? { running: false, output: '' };
    if (!event.Test.startsWith('Benchmark')) current.tests.set(event.Test, test);
    onTestEvent(test, event);
  } else if (event.Action in STATUSES) finishPackage(event.Package, event.Action);
  else current.output = (current.output + (event.Output ?? '')).slice(-OUTPUT_LIMIT);
}

/** @param {string} path Go splits -exec at spaces, and knows quotes but no escapes. */
const quoted = (path) => (path.includes('"') ? `'${path}'` : `"${path}"`);
const added = [
  ...(wantsJson ? [] : ['-json']),
  // A cached result would hide a flaky test.
  ...(hasFlag('count') ? [] : ['-count=1']),
  ...(markers ? [`-exec=/bin/sh ${quoted(join(__dirname, 'go-exec.sh'))} ${quoted(markers)}`] : []),
];
const narrowed = selection ? narrowArguments(args, selection, markers) : args;
const ran = narrowed ? relay(['go', 'test', ...added, ...narrowed], onLine, unobservedEnv()) : Promise.resolve();
void ran.then(() => {
  if (complete && packages.size === 0) report?.write({ event: 'end' });
});
