import type { FileDiff, TreeReader } from '../git/diff-types.ts';
import type { Claim } from './answer.ts';
/** The lines of the files that exist among some paths, by line number. */
export type LineSource = (paths: string[]) => Promise<Map<string, Map<number, string>>>;
export interface PlacedClaim extends Claim {
    /** The text of the line that it is about. */
    code: string;
}
export declare function linesOfTree(tree: Pick<TreeReader, 'read'>): LineSource;
/** For a diff without a checkout: only the lines of the new version that it shows are known to exist. */
export declare function linesOfDiff(files: FileDiff[]): LineSource;
/** Sorts claims into those whose place exists, now under its proper path, and the rest. */
export declare function placeClaims(claims: Claim[], readLines: LineSource, worktree: string): Promise<{
    placed: PlacedClaim[];
    invented: Claim[];
}>;
/** The path from the top of the tree, or undefined if it leads out of it. Reviewers often give it in full. */
export declare function insideTree(path: string, worktree: string): string | undefined;
