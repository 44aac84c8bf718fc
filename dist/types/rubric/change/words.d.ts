/** A line without what a formatter may change: spacing, kind of quote, and closing comma or semicolon. */
export declare function essence(text: string): string;
/** Whether a line says more than `}` or `end`. */
export declare function isSubstantial(text: string): boolean;
/** The identifiers, words and numbers that tell a text apart. */
export declare function wordsOf(lines: Iterable<string>): Set<string>;
export declare function textsOf(lines: readonly {
    text: string;
}[]): string[];
/** The fraction of the items that are in the set; 0 of none. */
export declare function shareIn(items: Iterable<string>, set: {
    has(item: string): boolean;
}): number;
/** A multiset of strings. */
export declare class Bag {
    #private;
    constructor(items?: Iterable<string>);
    count(item: string): number;
    has(item: string): boolean;
    /** Removes one of the item, and says whether there was one. */
    take(item: string): boolean;
    commonest(): string | undefined;
}
