import type { TreeReader } from '../../git/diff-types.ts';
/** The folders from which the tree's own packages are imported; `.` is the top. */
export declare function findPythonRoots(tree: TreeReader): Promise<string[]>;
