import type { CompareOptions } from './compare.ts';
import type { Check } from './exam.ts';
import { type Settled } from './settle.ts';
import type { Tester } from './tester.ts';
export interface CheckResult extends Settled {
    /** The tree that was tested. */
    tree: string;
}
/** Runs one check on a patched tree, with the check's tests in place of the patch's. */
export declare function sitCheck(tester: Tester, check: Check, patched: string, options?: CompareOptions): Promise<CheckResult>;
