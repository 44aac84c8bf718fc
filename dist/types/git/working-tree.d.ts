import type { Overlay } from './working-tree-overlay.ts';
interface Snapshot {
    tree: string;
    /** Changed files that a filter such as Git LFS would rewrite. No filter is run, so they stand as last staged. */
    filtered: string[];
}
/** What `git add --all` would commit, as a tree that only the overlay holds. */
export declare function snapshotWorkingTree({ repository, index, userIndex }: Overlay): Promise<Snapshot>;
export {};
