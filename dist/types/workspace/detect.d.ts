import type { TreeReader } from '../git/diff-types.ts';
import type { Environment } from '../support/context.ts';
import type { Commands } from './detect/types.ts';
export interface DetectedProject extends Partial<Commands> {
    /** Folders for PYTHONPATH, so that the tree under test is imported rather than an installed copy. */
    pythonRoots: string[];
}
/** What the manifests say of a repository's main project. Starts no project code. */
export declare function detectProject(tree: TreeReader, env: Environment): Promise<DetectedProject>;
/** Whether a change to this path means that setup must run again. */
export declare function isDependencyFile(path: string): boolean;
