/** Text as one word of a POSIX shell line, quoted only where it has to be. */
export declare function shellWord(text: string): string;
