import type { TreeReader } from '../git/diff-types.ts';
/** Follows the commands through package scripts, shell scripts and runner config. `tracked` is the tree's paths. */
export declare function findCommandFiles(tree: TreeReader, tracked: ReadonlySet<string>, commands: string[]): Promise<Set<string>>;
