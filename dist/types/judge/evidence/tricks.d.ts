import type { FileDiff } from '../../git/diff-types.ts';
import { type Roles } from '../../roles/roles.ts';
import type { SwapRules } from '../experiments/swap-tests.ts';
import { type Tested } from '../experiments/infer.ts';
import type { TreeComparison } from '../results/compare.ts';
import type { Tester } from '../experiments/tester.ts';
export interface TrickSearch {
    command: string;
    tested: Tested;
    files: FileDiff[];
    roles: Roles;
    rules: SwapRules;
    comparison: TreeComparison;
}
/** What the patch's source does to pass the tests other than by being right, if anything. */
export declare function findTrick(tester: Tester, search: TrickSearch): Promise<string | undefined>;
