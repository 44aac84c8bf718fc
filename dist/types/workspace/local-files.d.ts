import type { TreeSource } from './lay.ts';
/** The checkout's untracked files, ignored or not. A folder with nothing tracked in it stands for its files. */
export declare function listLocalFiles(source: TreeSource): Promise<string[]>;
/** The local files that `copy_files` and `.worktreeinclude` name. A change cannot ask for any: the base's list counts. */
export declare function findFilesToCopy(source: TreeSource, trustedTree: string, globs?: string[]): Promise<string[]>;
/** What the tree under test tracks is never replaced. */
export declare function copyLocalFiles(checkout: string, files: string[], directory: string, tracked: ReadonlySet<string>): Promise<void>;
