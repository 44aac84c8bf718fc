import type { FileDiff } from '../../git/diff-types.ts';
import type { Repository } from '../../git/run.ts';
import { type RoleEvidence, type Roles } from '../../roles/roles.ts';
import { type EntryChange } from '../../workspace/object-store.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import type { Suite } from '../results/suite.ts';
/** What is known of a tree's tests. */
export interface SwapRules extends Required<Omit<RoleEvidence, 'trees'>> {
    /** The tree that has the first word on a file's role. */
    trusted: string;
    /** Globs of what a patch is allowed to change. */
    expected?: string[];
    /** What may stay of the files that the authority does not have. */
    keepNew?: 'tests' | 'tests-and-harness';
    /** Leaves the tests alone, and puts back only how they run. */
    harnessOnly?: boolean;
}
/** The rules for a tree, from its commands and, once they have run, from what the runner found. */
export declare function readRules({ store, settings, commands }: Pick<Workspace, 'store' | 'settings' | 'commands'>, trusted: string, { suite, moreCommands }?: {
    suite?: Suite;
    moreCommands?: (string | undefined)[];
}): Promise<SwapRules>;
/** The roles of paths that are in the trusted tree or in one of the others. */
export declare function rolesIn(store: Repository, rules: SwapRules, paths: string[], others: string[]): Promise<Roles>;
export declare function isExpected({ expected }: SwapRules): (path: string) => boolean;
/** The changes that give `tree` the tests of `authority`, and its way of running them. */
export declare function testChanges(store: Repository, tree: string, authority: string, rules: SwapRules): Promise<EntryChange[]>;
/** The source of `tree` with the tests of `authority`. */
export declare function withTestsOf(store: Repository, tree: string, authority: string, rules: SwapRules): Promise<string>;
export interface SplitChange {
    /** What it does to source code, and what to tests, be they inside the same files. */
    sources: FileDiff[];
    tests: FileDiff[];
}
export declare function splitChange(store: Repository, from: string, to: string, rules: SwapRules): Promise<SplitChange>;
