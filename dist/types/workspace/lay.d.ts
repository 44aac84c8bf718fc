import { type Repository } from '../git/run.ts';
import { type Entry } from './object-store.ts';
/** Where trees come from: our store, and the user's checkout for the objects of its submodules. */
export interface TreeSource {
    store: Repository;
    checkout?: string;
    warn: (message: string) => void;
}
/** Turns a folder that holds the tree `from` into one that holds `to`, leaving untracked files alone. */
export declare function layTree(source: TreeSource, directory: string, from: string, to: string): Promise<void>;
/** Writes out each submodule at the commit that the tree pins, as plain files. Nothing is fetched. */
export declare function fillSubmodules(source: TreeSource, directory: string, entries: Map<string, Entry>): Promise<void>;
