export declare const CODE_EXTENSIONS: string[];
export declare function isNamedAsTest(path: string): boolean;
/** The outermost folder of a path that is named as one of tests. */
export declare function testFolderOf(path: string): string | undefined;
/** A word such as `fixtures` or `golden`, which tests use and products do too. Alone it decides nothing. */
export declare function hintsAtTests(path: string): boolean;
/** Whether a path is in a programming language, as opposed to docs, data or settings. */
export declare function isCodePath(path: string): boolean;
export declare function isProsePath(path: string): boolean;
/** Examples, benchmarks and scripts, whose use of a file does not make it part of the product. */
export declare function isAuxiliaryPath(path: string): boolean;
/** The folders that hold a path, nearest first. The top is `.`. */
export declare function parentsOf(path: string): string[];
