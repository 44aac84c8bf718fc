export interface LeftoverSearch {
    directory: string;
    /** The files that are new and not ignored. */
    added: string[];
    /** The tracked files that were changed. */
    changed: string[];
    trackedFolders: ReadonlySet<string>;
    /** The files and folders that the project's own tests and lint were seen to write. */
    byProducts: ReadonlySet<string>;
}
/** For each added file that is a leftover, the file or folder to name for it. */
export declare function findLeftovers({ directory, added, changed, trackedFolders, byProducts, }: LeftoverSearch): Map<string, string>;
