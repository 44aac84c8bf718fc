'use strict';
// Each test file's process reports for itself, by listening to the parser that tap feeds with its own output.
// Assertions share names such as "should be equal", so a case is a subtest, or the file for those outside any.
const { EventEmitter } = require('node:events');
const { MESSAGE_LIMIT, claimReport, describeFailure, loadFailure } = require('../report.cjs');
const { observeUntil } = require('./intercept.cjs');
const { callSites, importsModule, isProjectFile } = require('./origin.cjs');
const { judgeByExitCode } = require('./plain-script.cjs');
const { offerNames, turnCoverageOff } = require('./tap-selection.cjs');
const { Watch } = require('./watch.cjs');

/**
 * @typedef {import('../report.cjs').Failure} Failure
 * @typedef {{ ok: boolean, name?: string, skip?: unknown, todo?: unknown,
 *   diag?: { tapCaught?: string, type?: string, diff?: string, expired?: string } | null }} Point
 * @typedef {EventEmitter & { name?: string, parent?: unknown }} Parser
 * @typedef {{ titles: string[], hasPassed: boolean, hasSkipped: boolean, hasChildren: boolean, explained: boolean,
 *   failure?: Failure }} Level `explained` is whether a failure in it or below it has been seen.
 */

/**
 * @param {Point} point
 * @returns {Failure}
 */
function describePoint({ name = 'Failed.', diag }) {
  const isThrown = diag?.tapCaught !== undefined && !/assert/i.test(diag.type ?? '');
  const isUnfinished = diag?.expired !== undefined || /^(test unfinished|child test left in queue)/.test(name);
  const message = [isThrown && diag.type ? `${diag.type}: ${name}` : name, diag?.diff].filter(Boolean).join('\n');
  return { kind: isThrown || isUnfinished ? 'error' : 'assertion', message: message.slice(0, MESSAGE_LIMIT) };
}

/**
 * @param {string[]} titles
 * @returns {Level}
 */
function newLevel(titles) {
  return { titles, hasPassed: false, hasSkipped: false, hasChildren: false, explained: false };
}

/**
 * @param {Parser} parser
 * @param {string[]} titles
 * @param {(level: Level) => void} write Called for each subtest, at any depth.
 * @returns {Level}
 */
function follow(parser, titles, write) {
  const level = newLevel(titles);
  /** @type {Level | undefined} */
  let child;
  parser.on('child', (/** @type {Parser} */ inner) => {
    level.hasChildren = true;
    child = follow(inner, [...titles, inner.name || '(unnamed test)'], write);
  });
  parser.on('assert', (/** @type {Point} */ point) => {
    const isSkipped = Boolean(point.skip || point.todo);
    const hasFailed = !point.ok && !isSkipped;
    if (child) {
      // The point that follows a subtest sums it up.
      if (hasFailed && !child.explained) child.failure = describePoint(point);
      write(isSkipped ? { ...child, hasPassed: false, hasSkipped: true, failure: undefined } : child);
      child = undefined;
    } else if (hasFailed) level.failure ??= describePoint(point);
    else if (isSkipped) {
      // A subtest that is skipped never starts, and leaves only this point.
      level.hasSkipped = true;
      write({ ...newLevel([...titles, point.name || '(unnamed test)']), hasSkipped: true });
    } else level.hasPassed = true;
    level.explained ||= hasFailed;
  });
  parser.on('plan', (/** @type {{ end: number, comment?: string }} */ { end, comment }) => {
    level.hasSkipped ||= end === 0 && Boolean(comment);
  });
  return level;
}

/**
 * @param {import('../report.cjs').Report} report
 * @param {string} file
 * @returns {(root: Parser) => void}
 */
function record(report, file) {
  const watch = new Watch((name) => report.write({ event: 'replaced', name })).addLibraries();
  /** @type {{ top?: Level, exitCode?: number, crash?: string, isDrained?: boolean, isOver?: boolean, isCut?: boolean }} */
  const run = {};
  const markAsPlain = judgeByExitCode(report, file);
  report.write({ event: 'enter', file });

  /** @param {Level} level */
  const write = ({ titles, hasPassed, hasSkipped, hasChildren, failure }) => {
    watch.check();
    const status = failure ? 'failed' : hasSkipped && !hasPassed && !hasChildren ? 'skipped' : 'passed';
    // A file whose assertions all stand in subtests is no case once it is mended.
    report.write({ event: 'test', file, titles, status, failure, group: titles.length === 0 });
  };

  const finish = () => {
    const { top, exitCode, crash, isOver, isCut, isDrained } = run;
    if (exitCode === undefined || (top && !isOver)) return;
    const stoppedEarly = top ? isCut : exitCode === 0 && !isDrained;
    if (top?.failure?.kind === 'error') report.write(loadFailure(file, top.failure.message));
    else if (stoppedEarly || crash || (exitCode !== 0 && !top?.explained)) {
      const ending = stoppedEarly ? 'ended before its tests did' : 'failed outside its tests';
      report.write(loadFailure(file, crash ?? `The process ${ending}, with exit code ${exitCode}.`));
    } else if (!top) markAsPlain();
    else if (top.failure || top.hasPassed || !top.hasChildren) write(top);
    report.write({ event: 'leave', file });
    if (!stoppedEarly) report.write({ event: 'end' });
  };

  process.on('uncaughtExceptionMonitor', (error) => {
    if (!run.top) run.crash ??= describeFailure(error).message;
  });
  process.prependListener('beforeExit', () => (run.isDrained = true));
  process.prependListener('exit', (code) => {
    run.exitCode = code;
    finish();
  });

  return (root) => {
    run.top = follow(root, [], write);
    root.once('bailout', () => (run.isCut = true));
    root.once('complete', () => {
      // On process.exit(), tap closes whatever is open and prints a plan that fits.
      const isForced = run.exitCode !== undefined || callSites().some((site) => site.getFunctionName() === 'endAll');
      run.isCut ||= isForced && !run.isDrained;
      run.isOver = true;
      finish();
    });
  };
}

/**
 * @param {string} entry
 * @param {import('../selection.cjs').Selection} [selection]
 */
function install(entry, selection) {
  if (selection) turnCoverageOff(entry);
  // The `tap` command has a parser too, which reads what these processes print.
  if (!isProjectFile(entry)) return;
  const begin = () => {
    const report = claimReport('tap');
    return report && record(report, entry);
  };
  const listen = process.env.TAP_CHILD_ID !== undefined || importsModule(entry, 'tap') ? begin() : undefined;
  const withdrawNames = listen && selection && offerNames(entry, selection);
  observeUntil(EventEmitter.prototype, 'emit', (receiver, [name, line]) => {
    const parser = /** @type {Parser} */ (receiver);
    if (name !== 'line' || !('planStart' in parser) || !String(line).startsWith('TAP version')) return false;
    // A script may use the parser alone, to read another program's output.
    if (!callSites().some((site) => /\/(tap|libtap|@tapjs\/core)\//.test(site.getFileName() ?? ''))) return false;
    withdrawNames?.();
    (listen ?? begin())?.(parser);
    return true;
  });
}

module.exports = { install };
