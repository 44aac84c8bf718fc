/** Matches paths as a .gitignore would: a name without a slash at any depth, a folder with all below it, `!` to undo. */
export declare function globMatcher(globs: readonly string[]): Promise<(path: string) => boolean>;
