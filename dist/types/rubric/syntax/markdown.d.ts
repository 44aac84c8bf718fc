/** The lines of a document that lie within fenced code blocks. A fence that never closes encloses nothing. */
export declare function fencedLines(lines: readonly string[]): Set<number>;
