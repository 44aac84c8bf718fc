import { type Repository } from '../git/run.ts';
import type { JobContext } from '../support/context.ts';
export declare const SUBMODULE_MODE = "160000";
export interface Entry {
    mode: string;
    id: string;
}
/** `before` is missing for a new path and `after` for a deleted one. */
export interface EntryChange {
    path: string;
    before?: Entry;
    after?: Entry;
}
export declare function objectFormat(repository: Repository): Promise<string>;
/** A store that reads the objects of `source` in place and writes only to its own folder. */
export declare function createStore(directory: string, { env }: JobContext, source?: Repository): Promise<Repository>;
export declare function borrowObjects(store: Repository, source: Repository): Promise<void>;
export declare function treeOf(store: Repository, commitOrTree: string): Promise<string>;
/** A commit whose id depends on its tree and parents alone. Git's walks expect it to be no older than they are. */
export declare function commitTree(store: Repository, tree: string, parents?: string[]): Promise<string>;
export declare function listEntries(store: Repository, tree: string): Promise<Map<string, Entry>>;
/** The paths in which two trees differ. A rename is a deletion and an addition. */
export declare function changedEntries(store: Repository, from: string, to: string): Promise<EntryChange[]>;
/** Runs `work` on the store with an index of its own that holds `tree`, and optionally a work tree. */
export declare function withIndex<Result>(store: Repository, { tree, workTree }: {
    tree?: string;
    workTree?: string;
}, work: (indexed: Repository) => Promise<Result>): Promise<Result>;
/** `tree` with each path set to its `after`. An entry replaces whatever file, link or folder is in its way. */
export declare function withChanges(store: Repository, tree: string | undefined, changes: EntryChange[]): Promise<string>;
/** `tree` with a patch applied, or undefined if it does not apply. */
export declare function applyToTree(store: Repository, tree: string, patch: Uint8Array | string, flags?: string[]): Promise<string | undefined>;
export declare function storeFile(store: Repository, content: string | Uint8Array, mode?: string): Promise<Entry>;
/** The changes that write these files over any tree. A script with a `#!` line is executable. */
export declare function storeFiles(store: Repository, files: Record<string, string>): Promise<EntryChange[]>;
/** Git passes over a path that it dislikes without failing, so such a path is refused here. */
export declare function treePath(path: string): string;
