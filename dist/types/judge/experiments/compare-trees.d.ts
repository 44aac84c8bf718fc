import { type CompareOptions, type TreeComparison } from '../results/compare.ts';
import type { Tested } from './infer.ts';
import type { Tester } from './tester.ts';
export interface Sides {
    command: string;
    before: Tested;
    after: Tested;
}
interface Options extends CompareOptions {
    /** Nobody is credited with what is fixed, so that needs no rerun. */
    faultsOnly?: boolean;
}
/**
 * Compares two trees' tests, and reruns those concerned on both before crediting or blaming. A test whose result differs
 * between runs of one tree is flaky and left out. Credit takes one rerun and blame two, since a false blame costs more.
 */
export declare function compareTrees(tester: Tester, sides: Sides, options?: Options): Promise<TreeComparison>;
export {};
