import type { Environment } from '../support/context.ts';
/** The text files and links under `root` that name it, relative to it. */
export declare function findSelfReferences(root: string, env: Environment): Promise<string[]>;
/** Makes a file or link that names the folder `from` name `to` instead. Says whether it did name it. */
export declare function relocate(path: string, from: string, to: string): Promise<boolean>;
export declare function relink(path: string, target: string): Promise<void>;
