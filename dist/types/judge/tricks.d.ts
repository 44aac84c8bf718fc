import type { FileDiff } from '../git/diff-types.ts';
import { type Roles } from '../roles/roles.ts';
import type { GuardRules } from './guard.ts';
import type { Settled } from './settle.ts';
import type { Tester } from './tester.ts';
export interface TrickSearch {
    command: string;
    tree: string;
    files: FileDiff[];
    roles: Roles;
    rules: GuardRules;
    settled: Settled;
}
/** What the patch's source does to pass the tests other than by being right, if anything. */
export declare function findTrick(tester: Tester, search: TrickSearch): Promise<string | undefined>;
