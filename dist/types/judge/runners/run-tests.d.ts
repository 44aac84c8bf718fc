import type { TestRun, TestRunRequest } from './types.ts';
/** Runs every stage of a command, with probes in its environment, and reads what each stage and each test did. */
export declare function runTests(request: TestRunRequest): Promise<TestRun>;
