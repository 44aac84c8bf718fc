import { type Change } from '../change/change.ts';
import type { ChangedFile } from '../change/changed-file.ts';
/** `gone`: the code went too. `moved`: other tests took over. `shrunk`: related code lost lines, so it may have gone. */
export type Explanation = 'gone' | 'moved' | 'shrunk';
interface ProductEdit {
    subject: string;
    /** How many lines it removed, and how many more that is than it added. */
    removedLines: number;
    lostLines: number;
    removedWords: Set<string>;
}
/** Why the lines may have been removed from a test in good faith, if the change shows a reason. */
export declare function explainRemoval(change: Change, file: ChangedFile, lines: readonly string[]): Explanation | undefined;
/** The edits to product code that a test is about, going by the file's name or by the words that they share. */
export declare function relatedEdits(change: Change, file: ChangedFile, lines: readonly string[]): ProductEdit[];
/** How many lines of product code the change takes away, if taking away is nearly all that it does there. */
export declare function linesWithdrawn(change: Change): number;
export {};
