import { type CompareOptions, type Comparison } from './compare.ts';
import { type Suite } from './suite.ts';
import type { Tester } from './tester.ts';
export interface Settled extends Comparison {
    flaky: string[];
    before: Suite;
    after: Suite;
}
export interface Trial extends CompareOptions {
    command: string;
    beforeTree: string;
    afterTree: string;
}
/** Whether so much broke that chance cannot be the cause. */
export declare function breaksMuch({ broken, before }: Pick<Settled, 'broken' | 'before'>): boolean;
/** All that keeps a comparison from being a pass. A test that did not run has not passed. */
export declare function faultsOf({ broken, stillFailing, notRun }: Comparison): string[];
/**
 * Compares two trees' tests, and reruns both before crediting or blaming. A test whose result differs between
 * runs of one tree is flaky and left out. Credit takes one rerun and blame two, since a false blame costs more.
 */
export declare function settle(tester: Tester, trial: Trial): Promise<Settled>;
