import type { TreeEntry, TreeReader } from '../../git/diff-types.ts';
/** A commit as the rules see it. Each asks for what it needs, and requests made together go to git as one. */
export interface Tree {
    read(path: string): Promise<string | undefined>;
    list(folder: string): Promise<TreeEntry[]>;
    search: TreeReader['search'];
}
export declare function openTree(reader: TreeReader): Tree;
