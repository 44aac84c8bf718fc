import type { Language } from '../languages/language.ts';
import { type Outline } from './outline.ts';
/** One version of one file. Each view of it is worked out when first asked for. */
export declare class Source {
    #private;
    readonly path: string;
    readonly language: Language | undefined;
    /** As written, carriage returns included. */
    readonly fullLines: readonly string[];
    /** False when only the lines of a diff's hunks are known. */
    readonly isWhole: boolean;
    constructor(path: string, lines: string[], options?: {
        isWhole: boolean;
        numbers?: number[];
    });
    get text(): string;
    /** Clipped, and without trailing space. */
    get lines(): string[];
    get isTooLarge(): boolean;
    get sketch(): Outline;
    /** The outline by tree-sitter, or the sketch where there is no grammar or the file is too large. */
    parse(): Promise<Outline>;
    /** Looks in the sketch first, so that a file in which there is nothing to find is never parsed. */
    find<Item>(look: (outline: Outline) => Item[]): Promise<Item[]>;
    lineNumber(index: number): number | undefined;
}
