import type { CodeFile } from '../change/changed-file.ts';
import type { Outline } from './outline.ts';
import type { Source } from './source.ts';
export type LineTest = (outline: Outline, index: number) => boolean;
/** The new lines of a file that pass a test. */
export declare function findFreshLines(file: CodeFile, passes: LineTest): Promise<number[]>;
/** How many lines of the files pass a test, going by their sketches. */
export declare function countLines(sources: readonly Source[], passes: LineTest): number;
