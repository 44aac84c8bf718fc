/** Whatever in a shell line, an argument or a variable's value could be an absolute path. */
export declare function namedPaths(text: string): string[];
