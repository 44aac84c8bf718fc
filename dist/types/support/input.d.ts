/** Reads a file, a pipe or standard input (`-`), and gives up with `tooLarge` as soon as it passes `maxBytes`. */
export declare function readInput(path: string, maxBytes: number, tooLarge: () => Error): Promise<Buffer>;
