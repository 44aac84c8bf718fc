'use strict';
// Stands in for `mvn` and its wrapper. Usage: maven.cjs SCRIPT [ARGUMENT]...
// The results are in Surefire's and Failsafe's reports. Only the output tells what kept a report from being written.
const { existsSync } = require('node:fs');
const { join } = require('node:path');
const { readSelection } = require('../selection.cjs');
const { selectingOptions } = require('./maven-selection.cjs');
const { runAndGather, tree } = require('./tree-reports.cjs');

const [script = '', ...args] = process.argv.slice(2);

const FAILED_GOAL = /^\[ERROR] Failed to execute goal (?:(\S+) (?:\(\S+\) )?)?on project (\S+): (.*)/;
const COMPILES = /:(test-?)?compile(Tests)?$/i;
const RUNS_TESTS = /:maven-(surefire|failsafe)-plugin:/;
const TESTS_FAIL = /^\[(ERROR|WARNING|INFO)] There (are|were) test failures/;
const FORK_ENDED =
  /^\[ERROR] .*(The forked VM terminated without|There was (a timeout|an error) (or other error )?in the fork|Error occurred in starting fork)/;
const SKIPPED_MODULE = /^\[INFO] .* \.* ?SKIPPED$/;
const LONGEST_MESSAGE = 4000;

/** @type {Map<string, string>} */
const obstacles = new Map();
const seen = { start: false, end: false, failure: false, otherFailure: false, gap: false };
/** The obstacle whose message is being printed. */
let open = '';

/** @param {string} printed */
function onLine(printed) {
  // A project may have Maven print the time or the thread first.
  const line = printed.replace(/^.{0,60}?(?=\[(INFO|WARNING|ERROR)])/, '');
  const [isFailedGoal, goal = '', module = '', message = ''] = FAILED_GOAL.exec(line) ?? [];
  if (isFailedGoal || /^\[(INFO|WARNING)]|-> \[Help \d+]$/.test(line)) open = '';
  if (FORK_ENDED.test(line)) {
    seen.gap = true;
    open = 'the forked JVM';
    if (!obstacles.has(open)) obstacles.set(open, line.replace(/^\[ERROR] /, ''));
  } else if (COMPILES.test(goal)) {
    open = `${module} > ${goal.replace(/.*:/, '')}`;
    obstacles.set(open, message);
  } else if (isFailedGoal) {
    if (RUNS_TESTS.test(goal) && /There (are|were) test failures/.test(message)) seen.failure = true;
    else if (!(RUNS_TESTS.test(goal) && obstacles.has('the forked JVM'))) seen.otherFailure = true;
  } else if (open && !line.includes('Command was ')) {
    obstacles.set(open, `${obstacles.get(open) ?? ''}\n${line.replace(/^\[ERROR] ?/, '')}`.slice(0, LONGEST_MESSAGE));
  }
  seen.failure ||= TESTS_FAIL.test(line);
  seen.gap ||= SKIPPED_MODULE.test(line);
  seen.start ||= line.includes('[INFO] Scanning for projects');
  seen.end ||= /\[INFO] BUILD (SUCCESS|FAILURE)$/.test(line);
}

/**
 * The builds that a plugin's own tests run have a pom.xml inside `target`.
 * @param {string} path
 */
function isReport(path) {
  const parts = path.split('/');
  const target = parts.indexOf('target');
  const isNested = (/** @type {string} */ _, /** @type {number} */ index) =>
    target !== -1 && index > target && existsSync(join(tree, ...parts.slice(0, index), 'pom.xml'));
  return /(surefire|failsafe|report|result).*\/TEST-[^/]*\.xml$/.test(path) && !parts.some(isNested);
}

// Modules that depend on one whose tests fail would be skipped. Nothing is published past a failure, though, and
// with the output in a file only the exit code tells of a crash.
const goesOn = args.some((word) => /^(deploy|release:|-l$|--log-file)/.test(word))
  ? []
  : ['-Dmaven.test.failure.ignore=true'];
const failMode = args.some((word) => /^(-f(ae|f|n)|--fail-(at-end|fast|never))$/.test(word)) ? [] : ['--fail-at-end'];
const selection = args.some((word) => word.includes('excludesFile')) ? undefined : readSelection();
const selects = selection ? selectingOptions(selection) : [];

void runAndGather({
  runner: 'maven',
  command: [
    '/bin/sh',
    script,
    ...failMode,
    ...goesOn,
    ...selects,
    ...args.filter((word) => !/^(-q|--quiet)$/.test(word)),
  ],
  isReport,
  onLine,
  ending: (exitCode) => ({
    // Without a fork, a test that exits takes Maven with it.
    complete: !seen.gap && (seen.end || !seen.start),
    testsFail: seen.failure,
    failsOtherwise: seen.otherFailure || (exitCode !== 0 && !seen.failure && obstacles.size === 0),
    obstacles,
  }),
});
