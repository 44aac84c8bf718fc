import type { TestCase } from '../runners/types.ts';
import { type Suite } from './suite.ts';
export interface Comparison {
    /** Failed or could not run before, and passes. */
    fixed: string[];
    /** Passed before and fails, is skipped or is gone; or is new and fails. */
    broken: string[];
    /** Failed or could not run before, and has not been shown to pass. */
    stillFailing: string[];
    /** Passed before, and another failure now keeps it from running. It is neither broken nor passed. */
    notRun: string[];
}
/** A comparison from which reruns have taken what is flaky. */
export interface TreeComparison extends Comparison {
    flaky: string[];
    before: Suite;
    after: Suite;
}
export interface CompareOptions {
    /** Tests whose failure is nobody's fault. Fixing one still counts. */
    excused?: ReadonlySet<string>;
    /** The two runs have different test files, so a test may have moved or been renamed. */
    testsDiffer?: boolean;
    /** Whether this test may be skipped or gone without blame. */
    mayVanish?: (test: TestCase) => boolean;
}
/** All that keeps a comparison from being a pass. A test that did not run has not passed. */
export declare function faultsOf({ broken, stillFailing, notRun }: Comparison): string[];
/** Whether so much broke that chance cannot be the cause. */
export declare function breaksMuch({ broken, before }: Pick<TreeComparison, 'broken' | 'before'>): boolean;
/** What changed between two runs, by test name. */
export declare function compareSuites(before: Suite, after: Suite, options?: CompareOptions): Comparison;
/** Pairs each earlier test with the later one of its name or, if tests may have moved, of its title. */
export declare function matchTests(before: Suite, after: Suite, mayHaveMoved: boolean): {
    successors: Map<string, TestCase>;
    newcomers: TestCase[];
};
