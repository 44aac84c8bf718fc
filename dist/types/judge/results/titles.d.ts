import type { TestRun } from '../runners/types.ts';
export declare class Titles {
    #private;
    /** How many patterns have been learnt. */
    get count(): number;
    /** Compares two runs of the same command on the same tree. */
    learn(first: TestRun, second: TestRun): void;
    /** The run with names that are the same from run to run, as far as that has been learnt. */
    steady(run: TestRun): TestRun;
}
