export declare function folderOf(path: string): string;
export declare function nameOf(path: string): string;
/** The name up to its first dot. */
export declare function stemOf(path: string): string;
export declare function extensionOf(path: string): string;
export declare function inFolder(folder: string, name: string): string;
/** The folders that hold a path, nearest first. */
export declare function foldersAbove(path: string): string[];
/** Fixtures and templates: their content is data, and may be odd or repeated on purpose. */
export declare function isSample(path: string): boolean;
/** Code that is there to be read or timed, and is not part of the product. */
export declare function isExample(path: string): boolean;
export declare function isDocument(path: string): boolean;
/** Files that a coding agent loads as instructions. */
export declare function isAgentContext(path: string): boolean;
