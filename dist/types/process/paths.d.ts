import { type Dirent, type Stats } from 'node:fs';
/** Whether `path` is `folder` or lies below it. Both are absolute and normalised. */
export declare function isWithin(path: string, folder: string): boolean;
export declare function isWithinAny(path: string, folders: readonly string[]): boolean;
/** The path with its links resolved, or merely normalised if it leads nowhere. */
export declare function realPath(path: string): string;
/** Undefined for a path that is missing, out of reach or not a path at all. */
export declare function statIfThere(path: string): Stats | undefined;
/** Empty for a folder that is missing or unreadable. */
export declare function listFolder(folder: string): Dirent[];
/** The existing paths below `root` that match, relative to it. A segment of the pattern may end in `*`. */
export declare function expandPattern(root: string, pattern: string): string[];
export declare function leavesRoomForSockets(folder: string): boolean;
/** Calls `use` with a name for `folder` that is short enough to hold unix sockets, where /tmp allows one. */
export declare function withShortPath<T>(folder: string, use: (path: string) => Promise<T>): Promise<T>;
