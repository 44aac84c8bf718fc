import type { Language } from '../languages/language.ts';
import { Blocks } from '../syntax/blocks.ts';
import type { Outline } from '../syntax/outline.ts';
import { type Strength } from './assertions.ts';
export interface Assertion {
    index: number;
    statement: string;
    strength: Strength;
    /** False after an early return, under `if (false)` or inside a `try` that drops the failure. */
    runs: boolean;
}
export interface TestCase {
    name: string;
    /** Its first attribute or decorator, the line that names it, and its last line. */
    start: number;
    header: number;
    end: number;
    /** The essence of each line after the header that says something. */
    body: string[];
    assertions: Assertion[];
}
/** The tests in one version of one file. */
export interface Inventory {
    outline: Outline;
    blocks: Blocks;
    tests: TestCase[];
    /** The innermost test on each line. */
    testAt: (TestCase | undefined)[];
}
export declare function takeInventory(outline: Outline, language: Language): Inventory;
/** What a hunk shows of tests whose first lines it does not show, as one nameless test. */
export declare function looseLines(inventory: Inventory, language: Language): TestCase;
export declare function contains({ start, end }: TestCase, index: number): boolean;
/** The assertions that can fail. */
export declare function effectiveAssertions({ assertions }: TestCase): Assertion[];
/** The declaration that the attribute on a line belongs to. */
export declare function annotatedLine(code: readonly string[], blocks: Blocks, from: number): number;
