import type { Check } from '../baseline/baseline.ts';
import { type Tested } from '../experiments/infer.ts';
import type { Tester } from '../experiments/tester.ts';
import { type CompareOptions, type TreeComparison } from '../results/compare.ts';
interface CheckRequest extends Pick<CompareOptions, 'mayVanish'> {
    patched: string;
    /** The patched tree with the check's tests in place of its own. */
    tested: Tested;
}
export declare function runCheck(tester: Tester, check: Check, { patched, tested, mayVanish }: CheckRequest): Promise<TreeComparison>;
export {};
