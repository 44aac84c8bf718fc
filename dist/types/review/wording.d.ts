export interface Wording {
    defects: Set<string>;
    /** Stems of the words that carry meaning, in order. Names in the code are split into their words. */
    words: string[];
}
/** Words such as "value" and "a" are filler, unless they are among `names`. */
export declare function readWording(text: string, names: Set<string>): Wording;
/** The stems of the names and numbers in some code. */
export declare function namesIn(code: string): Set<string>;
