import { type Repository } from '../git/run.ts';
import { type EntryChange } from './object-store.ts';
/** Where trees come from: our store, and the user's checkout for the objects of its submodules. */
export interface TreeSource {
    store: Repository;
    checkout?: string;
    warn: (message: string) => void;
}
/** Writes a whole tree into a folder, with the line ends and encodings that its attributes ask for. */
export declare function checkOut(source: TreeSource, workTree: string, tree: string): Promise<void>;
/** Turns a folder that holds the tree `from` into one that holds `to`, leaving untracked files alone. */
export declare function layTree(source: TreeSource, directory: string, from: string, to: string): Promise<EntryChange[]>;
