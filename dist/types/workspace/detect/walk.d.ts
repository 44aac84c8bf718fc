import type { TreeReader } from '../../git/diff-types.ts';
/** The project's own files in the top `depth` levels of the tree. */
export declare function shallowFiles(tree: TreeReader, depth: number): Promise<string[]>;
