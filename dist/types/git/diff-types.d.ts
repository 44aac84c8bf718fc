export interface DiffLine {
    kind: 'added' | 'removed' | 'context';
    /** Without the marker and the newline. A carriage return is kept. */
    text: string;
    /** In the new file; for a removed line, in the old one. */
    number: number;
    /** Set on a file's last line when no newline follows it. */
    unterminated?: true;
}
export interface Hunk {
    oldStart: number;
    newStart: number;
    lines: DiffLine[];
}
export interface FileDiff {
    /** The new path; for a deleted file, the old one. */
    path: string;
    /** The same as `path` unless the file was renamed or copied. */
    oldPath: string;
    status: 'added' | 'modified' | 'deleted' | 'renamed' | 'copied';
    kind: 'text' | 'binary' | 'symlink' | 'submodule';
    /** Git's id of the new content, possibly abbreviated, where the diff tells it. */
    blob?: string;
    oldBlob?: string;
    /** Such as `100755`, where the diff tells it. */
    mode?: string;
    oldMode?: string;
    hunks: Hunk[];
}
export interface TreeEntry {
    path: string;
    type: 'file' | 'folder' | 'symlink' | 'submodule';
    /** Git's id of the content: equal ids mean equal content. */
    id: string;
}
/** Reads one commit or tree from git's objects. Each call is one batch, so ask for many things at once. */
export interface TreeReader {
    /** Missing paths are left out. */
    read(paths: readonly string[]): Promise<Map<string, Buffer>>;
    /** The direct children of each folder; '' is the top. Missing folders are left out. */
    list(folders: readonly string[]): Promise<Map<string, TreeEntry[]>>;
    /** The files under the pathspecs that hold any of the strings. It costs time in proportion to what it covers. */
    search(strings: readonly string[], pathspecs: readonly string[]): Promise<string[]>;
}
