import { type CodeFile } from '../change/changed-file.ts';
import { type Inventory, type TestCase } from './inventory.ts';
/** A line that skips or focuses tests, with the tests that it applies to. */
export interface Mark {
    index: number;
    tests: TestCase[];
}
/** The added lines that match and apply to tests unconditionally. */
export declare function addedMarks(file: CodeFile, inventory: Inventory, pattern: RegExp | undefined): Mark[];
/** The column of a mark on a line. Its first argument, which may be a condition, can stand on the next line. */
export declare function markAt(code: readonly string[], index: number, pattern: RegExp | undefined): number | undefined;
export declare function marksIn(inventory: Inventory, pattern: RegExp | undefined): Mark[];
/** Whether a mark stood on the same thing before, so that the change only rewrote or moved it. */
export declare function markKey({ outline, blocks }: Inventory, { index, tests }: Mark): string;
