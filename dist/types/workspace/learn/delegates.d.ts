import type { TreeReader } from '../../git/diff-types.ts';
/** Every command that `words` would run in turn, as far as the tree's text shows. */
export declare function findDelegated(tree: TreeReader, folder: string, words: string[]): Promise<string[][]>;
