import type { Repository } from '../git/run.ts';
import { type EntryChange } from '../workspace/object-store.ts';
export interface GuardRules {
    /** Files that hold or run tests although their names do not show it. */
    knownFiles: ReadonlySet<string>;
    /** Globs of what a patch is allowed to change. */
    expected?: string[];
    /** What may stay of the files that the authority does not have. */
    keepNew?: 'tests' | 'tests-and-harness';
}
export declare function isExpected({ expected }: GuardRules): (path: string) => boolean;
export declare function isTestSide(path: string, { knownFiles }: GuardRules): boolean;
/** The changes that give `tree` the tests of `authority`, and its way of running them. */
export declare function testChanges(store: Repository, tree: string, authority: string, rules: GuardRules): Promise<EntryChange[]>;
/** The source of `tree` with the tests of `authority`. */
export declare function withTestsOf(store: Repository, tree: string, authority: string, rules: GuardRules): Promise<string>;
