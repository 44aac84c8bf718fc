import { headAndTail, visibleText } from '../support/text.ts';
import type { TestCase, TestRun } from './runners/types.ts';

/**
 * The command itself counts as a test. It fails when the run fails and no test explains that, which covers
 * an unknown runner, a build step before the tests and a process that ended early.
 */
export const COMMAND_CASE = 'the test command';

/** One run of the tests, by name. */
export interface Suite {
  cases: ReadonlyMap<string, TestCase>;
  run: TestRun;
}

export function toSuite(run: TestRun): Suite {
  const cases = new Map(run.tests.map((test) => [test.name, test]));
  const command = { name: COMMAND_CASE, title: COMMAND_CASE };
  if (!run.tests.some(({ status }) => status === 'failed')) {
    const succeeded = run.result.exitCode === 0 && !run.result.timedOut && run.complete;
    const failure = { kind: 'error' as const, message: run.result.output };
    cases.set(COMMAND_CASE, succeeded ? { ...command, status: 'passed' } : { ...command, status: 'failed', failure });
  }
  return { cases, run };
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

/** A failure that stands for tests which never ran: a file that did not load, a hook, or the command. */
export function hidesTests(test: TestCase): boolean {
  return (
    test.status === 'failed' && (test.name === COMMAND_CASE || test.failure?.kind === 'load' || test.group === true)
  );
}

export function withoutCommand(names: Iterable<string>): string[] {
  return [...names].filter((name) => name !== COMMAND_CASE);
}

export function outputOf({ run }: Suite, limit = 4000): string {
  return headAndTail(visibleText(run.result.output).trim(), limit);
}
