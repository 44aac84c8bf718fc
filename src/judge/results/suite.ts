import { headAndTail, visibleText } from '../../support/text.ts';
import type { Stage, TestCase, TestRun } from '../runners/types.ts';

/**
 * Each stage of a command counts as a test. It fails when no failing test explains its exit code, which covers an
 * unknown runner, a build, a type check and a process that ended early. A command of one stage has this name.
 */
export const COMMAND_CASE = 'the test command';
export const SETUP_CASE = 'the setup command';
const STAGE_PREFIX = 'the stage "';

const THRESHOLD_MISSED =
  /^(?=.{0,400}$)(?=.*\bcoverage\b).*\b(not (been )?(met|meet|reached)|(is )?(below|less than|lower than|under) .*(threshold|minimum|required|fail-under|\d%)|threshold .*(fail|not)|incomplete \w+ coverage)/im;
export const MEASURES_COVERAGE = /cov|\b(c8|nyc|tarpaulin)\b/;

/** One run of the tests, by name. */
export interface Suite {
  cases: ReadonlyMap<string, TestCase>;
  run: TestRun;
}

export function toSuite(run: TestRun): Suite {
  const cases = new Map(run.tests.map((test) => [test.name, test]));
  for (const stage of stageCases(run)) {
    let name = stage.name;
    for (let count = 2; cases.has(name); count++) name = `${stage.name} #${count}`;
    cases.set(name, { ...stage, name, title: name });
  }
  return { cases, run };
}

function stageCases(run: TestRun): TestCase[] {
  const { result, tests, complete, stages } = run;
  const testsFail = tests.some(({ status }) => status === 'failed');
  const failed = (name: string, stage?: Stage): TestCase => ({
    name,
    title: name,
    status: 'failed',
    failure: { kind: 'error', message: result.output },
    exitCode: stage?.exitCode ?? result.exitCode,
    group: stage === undefined || stage.mayHideMore || !complete || tests.length === 0,
    ...(complete && stage && missesThreshold(stage, run) && { isThreshold: true }),
  });
  if (run.setupFailed) return [failed(SETUP_CASE)];

  const cases = stages.flatMap((stage): TestCase[] => {
    const name = stages.length === 1 ? COMMAND_CASE : nameOf(stage);
    if (stage.ending === 'tests-failed') return [];
    return stage.ending === 'failed' ? [failed(name, stage)] : [{ name, title: name, status: 'passed' }];
  });
  const succeeded = result.exitCode === 0 && !result.timedOut && complete;
  if (testsFail || cases.some(({ status }) => status === 'failed')) return cases;
  if (succeeded) return stages.length === 0 ? [{ name: COMMAND_CASE, title: COMMAND_CASE, status: 'passed' }] : cases;
  return [...cases.filter(({ name }) => name !== COMMAND_CASE), failed(COMMAND_CASE)];
}

function nameOf({ text, folder }: Stage): string {
  return `${STAGE_PREFIX}${text}"${folder === '' ? '' : ` in ${folder}`}`;
}

/** One of several stages, by the name of its case. */
export function stageNamed({ run }: Suite, name: string): Stage | undefined {
  return run.stages.find((stage) => nameOf(stage) === name);
}

/** Any code can print such a line, so it counts only for a stage that runs tests or is there to measure coverage. */
function missesThreshold({ hasTests, text }: Stage, { result }: TestRun): boolean {
  return (hasTests || MEASURES_COVERAGE.test(text)) && THRESHOLD_MISSED.test(visibleText(result.output));
}

export function isStage(name: string): boolean {
  return name === COMMAND_CASE || name === SETUP_CASE || name.startsWith(STAGE_PREFIX);
}

export function withoutStages(names: Iterable<string>): string[] {
  return [...names].filter((name) => !isStage(name));
}

export function namesWith(suite: Suite, status: TestCase['status']): string[] {
  return [...suite.cases.values()].filter((test) => test.status === status).map(({ name }) => name);
}

export function statusOf(suite: Suite, name: string): TestCase['status'] | undefined {
  return suite.cases.get(name)?.status;
}

export function hasPerTestResults({ run }: Suite): boolean {
  return run.runners.length > 0;
}

export function isGreen(suite: Suite): boolean {
  return namesWith(suite, 'failed').length === 0;
}

/** Where only exit codes can be read, a passing test is a command that passes as a whole. */
export function passesAny(suite: Suite): boolean {
  return hasPerTestResults(suite) ? withoutStages(namesWith(suite, 'passed')).length > 0 : isGreen(suite);
}

/** A failure that stands for tests which never ran: a file that did not load, a hook, or a stage. */
export function hidesTests(test: TestCase): boolean {
  return test.status === 'failed' && (test.failure?.kind === 'load' || test.group === true);
}

export function outputOf({ run }: Suite, limit = 4000): string {
  return headAndTail(visibleText(run.result.output).trim(), limit);
}
