/** A folder of programs, its installation, and those of the programs that it links to where `isCovered`. */
export declare function pathsForFolder(folder: string, isCovered: (path: string) => boolean): string[];
/** A file, its folder and its installation, both where it is named and where it really is. */
export declare function pathsForFile(file: string): string[];
