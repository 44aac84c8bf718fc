/** Whether a path holds tests or what only tests use (helpers, fixtures, snapshots), going by its name. */
export declare function isTestPath(path: string): boolean;
/** Whether a path is in a programming language, as opposed to docs, data or settings. */
export declare function isCodePath(path: string): boolean;
