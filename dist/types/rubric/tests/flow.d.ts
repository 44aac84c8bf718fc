import type { Blocks } from '../syntax/blocks.ts';
/** Whether a statement runs only on a condition, which is how a test is kept from a platform that cannot run it. */
export declare function isConditional(code: readonly string[], blocks: Blocks, index: number): boolean;
/** The lines of a test that never run, or whose failure is thrown away. */
export declare function deadLines(code: readonly string[], blocks: Blocks, header: number, end: number): Set<number>;
