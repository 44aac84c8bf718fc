import type { Language } from '../languages/language.ts';
import type { Outline } from './outline.ts';
export declare function indentOf(line: string): number;
/** How the lines of a file nest: by brackets, or by indentation where the language goes by that. */
export declare class Blocks {
    #private;
    constructor({ code, continued }: Outline, language: Language);
    /** The last line of the block that a line opens; the line itself if it opens none. */
    end(start: number): number;
    /** The line that opens the block around a line. */
    parent(index: number): number | undefined;
    /** The lines that open the blocks around a line, nearest first. */
    ancestors(index: number): number[];
}
