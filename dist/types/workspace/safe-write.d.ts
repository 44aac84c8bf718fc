/** Makes a real folder at a relative path, in place of any file or link on the way. */
export declare function makeFolderInside(root: string, folder: string): Promise<string>;
export declare function writeInside(root: string, path: string, content: string | Uint8Array, mode?: number): Promise<void>;
