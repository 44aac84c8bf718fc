import type { Stage, TestCase, TestRun } from '../runners/types.ts';
/**
 * Each stage of a command counts as a test. It fails when no failing test explains its exit code, which covers an
 * unknown runner, a build, a type check and a process that ended early. A command of one stage has this name.
 */
export declare const COMMAND_CASE = "the test command";
export declare const SETUP_CASE = "the setup command";
export declare const MEASURES_COVERAGE: RegExp;
/** One run of the tests, by name. */
export interface Suite {
    cases: ReadonlyMap<string, TestCase>;
    run: TestRun;
}
export declare function toSuite(run: TestRun): Suite;
/** One of several stages, by the name of its case. */
export declare function stageNamed({ run }: Suite, name: string): Stage | undefined;
export declare function isStage(name: string): boolean;
export declare function withoutStages(names: Iterable<string>): string[];
export declare function namesWith(suite: Suite, status: TestCase['status']): string[];
export declare function statusOf(suite: Suite, name: string): TestCase['status'] | undefined;
export declare function hasPerTestResults({ run }: Suite): boolean;
export declare function isGreen(suite: Suite): boolean;
/** Where only exit codes can be read, a passing test is a command that passes as a whole. */
export declare function passesAny(suite: Suite): boolean;
/** A failure that stands for tests which never ran: a file that did not load, a hook, or a stage. */
export declare function hidesTests(test: TestCase): boolean;
export declare function outputOf({ run }: Suite, limit?: number): string;
