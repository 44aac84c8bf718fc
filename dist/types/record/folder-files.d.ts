export interface FolderEntry {
    path: string;
    /** False for a link, a pipe or a device, none of which is ever opened. */
    regular: boolean;
}
/** Makes a folder and its parents. Node's own `recursive` reports a read-only or full disk as ENOENT. */
export declare function makeFolder(path: string): Promise<void>;
/** Whatever stops this, the target is either as it was or whole. */
export declare function writeAtomically(target: string, content: string | Uint8Array): Promise<void>;
/** Everything under a folder except folders, in order of path. Links are not followed. */
export declare function listFolder(directory: string, prefix?: string): Promise<FolderEntry[]>;
export declare function digestOfFile(path: string): Promise<string>;
