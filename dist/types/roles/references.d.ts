export interface Reference {
    /** A file, a module without its extension, or a folder. */
    target: string;
    /** The target is a path from the top of the tree. Otherwise it is the end of one. */
    anchored: boolean;
    isImport: boolean;
}
export declare function referencesIn(path: string, text: string): Reference[];
/** The names by which code can ask for a file: with its extension, without it, or as its folder's entry. */
export declare function namesOf(path: string): string[];
/** The last name of a path without its extension, which a file shares with every reference to it. */
export declare function stemOf(path: string): string;
/** Whether a reference is to this very file. */
export declare function namesFile(reference: Reference, path: string): boolean;
/** Whether a reference is to one of the two folders nearest above a file, from which code may pick it at run time. */
export declare function namesFolderOf(reference: Reference, path: string): boolean;
/** Whether a reference leaves no doubt: `helpers` is not taken for `test/helpers`. */
export declare function isExact({ target, anchored }: Reference, path: string): boolean;
