import type { Environment } from '../support/context.ts';
/** Makes a private folder in the first temporary location that can be written. Its path holds no link. */
export declare function createScratch(env: Environment): Promise<string>;
/** Removes a folder, also one with read-only parts such as Go's module cache. Follows no link. */
export declare function removeFolder(path: string): Promise<void>;
