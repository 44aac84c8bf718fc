import type { FileDiff } from '../git/diff-types.ts';
export interface Part {
    text: string;
    /** For each file in it, the first line of the new version that it shows. */
    starts: Map<string, number>;
}
export interface SplitDiff {
    parts: Part[];
    /** Why some of the change is in no part, if some is. */
    gap?: string;
    notes: string[];
}
/** Splits between files, and within a file only when it is too large for a part of its own. */
export declare function splitDiff(files: FileDiff[]): SplitDiff;
/** The part that shows a place, or else comes nearest to it. */
export declare function partAt(parts: Part[], { path, line }: {
    path: string;
    line: number;
}): Part | undefined;
