import type { Tester } from '../judge/experiments/tester.ts';
import type { AttachedTest } from './answer.ts';
export interface TestOutcome {
    reproduced: boolean;
    /** What happened, as a sentence. */
    result: string;
}
/** Runs the project's tests with this one file added. Throws if no test can run at all. */
export declare function tryAttachedTest(tester: Tester, command: string, test: AttachedTest): Promise<TestOutcome>;
