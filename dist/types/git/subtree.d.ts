import type { TreeReader } from './diff-types.ts';
/** A folder of a tree, read as if it were the whole. */
export declare function subtree(tree: TreeReader, folder: string): TreeReader;
