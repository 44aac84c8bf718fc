import type { TestRun, TestRunRequest } from './types.ts';
/** Runs a test command unchanged, with probes in its environment, and reads what each test did. */
export declare function runTests(request: TestRunRequest): Promise<TestRun>;
