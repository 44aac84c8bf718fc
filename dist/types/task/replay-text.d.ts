import type { FileDiff } from '../git/diff-types.ts';
/** Why a replay on this text would say little: agents get too little to go on, or the answer itself. */
export declare function replayTextWarnings(text: string, sources: FileDiff[]): string[];
/** The source file whose new code appears in the text, if there is one. */
export declare function findQuotedSolution(text: string, sources: FileDiff[]): string | undefined;
