/** A block that may turn out to have nothing to say. */
export type Block = string | false | undefined;
/** The blocks that have something to say, a blank line apart. */
export declare function paragraphs(...blocks: Block[]): string;
/** Short facts on one line. */
export declare function facts(...items: Block[]): string;
/** A list of at most `most` items, which says how many more there are. */
export declare function bullets(items: readonly string[], most?: number): string;
export declare function table({ header, rows, align, }: {
    header: string[];
    rows: string[][];
    align?: ('left' | 'right')[];
}): string;
/** A section that opens on a click, or nothing if it would be empty. `summary` is HTML: see `htmlText`. */
export declare function folded(summary: string, ...blocks: Block[]): string;
export declare function smallPrint(...items: Block[]): string;
