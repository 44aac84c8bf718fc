import type { TestCase, TestRun } from './runners/types.ts';
/**
 * The command itself counts as a test. It fails when the run fails and no test explains that, which covers
 * an unknown runner, a build step before the tests and a process that ended early.
 */
export declare const COMMAND_CASE = "the test command";
/** One run of the tests, by name. */
export interface Suite {
    cases: ReadonlyMap<string, TestCase>;
    run: TestRun;
}
export declare function toSuite(run: TestRun): Suite;
export declare function namesWith(suite: Suite, status: TestCase['status']): string[];
export declare function statusOf(suite: Suite, name: string): TestCase['status'] | undefined;
export declare function hasPerTestResults({ run }: Suite): boolean;
/** A failure that stands for tests which never ran: a file that did not load, a hook, or the command. */
export declare function hidesTests(test: TestCase): boolean;
export declare function withoutCommand(names: Iterable<string>): string[];
export declare function outputOf({ run }: Suite, limit?: number): string;
