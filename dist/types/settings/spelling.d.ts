/** A name without what people vary: letter case, and the dashes, underscores or spaces between words. */
export declare function looseName(name: string): string;
export declare function kebabCase(name: string): string;
/** The known name that a misspelt one most likely stands for. */
export declare function nearestName(name: string, known: readonly string[]): string | undefined;
