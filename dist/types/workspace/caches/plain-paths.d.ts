import { type Stats } from 'node:fs';
/** Undefined unless the path is a file or folder that is reached through no link. */
export declare function plainStatus(root: string, path: string): Stats | undefined;
/** Whether the path is a real folder or could be made one. */
export declare function hasRoomFor(root: string, path: string): boolean;
/** Empty for anything but a plain file. */
export declare function readPlain(root: string, path: string): string;
