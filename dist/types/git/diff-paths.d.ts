export declare const NO_FILE = "/dev/null";
export declare function unquotePath(name: string): string;
export declare function quotePath(path: string): string;
/** The name on a `---` or `+++` line, without the time that may follow it. */
export declare function sideName(line: string): string;
/** The path that the names of a file's two sides stand for, whatever their prefixes. */
export declare function commonPath(oldName: string, newName: string): string;
/** The path on the `diff --git` line of a file that was not renamed. Names may hold spaces, and nothing marks the split. */
export declare function headerPath(names: string): string | undefined;
