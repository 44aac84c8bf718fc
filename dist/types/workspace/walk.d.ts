import { type Dirent } from 'node:fs';
/** Everything under a folder by relative path, parents first. Links are not followed. */
export declare function walk(root: string, folder?: string): Generator<[path: string, entry: Dirent]>;
