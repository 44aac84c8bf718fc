import type { TreeReader } from './diff-types.ts';
import { type Repository } from './run.ts';
/** Reads a commit or tree from git's objects, one batch a call. */
export declare function treeReader(repository: Repository, tree: string): TreeReader;
