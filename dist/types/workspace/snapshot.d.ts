import { type Repository } from '../git/run.ts';
export interface SnapshotOptions {
    /** Patterns of new files that stay out, besides those that the tree ignores. */
    ignored: string[];
    /** Chooses among the other new files. */
    choose?: (files: {
        added: string[];
        changed: string[];
    }) => string[];
}
/** The untracked files of a worktree that holds `tree`. A folder with nothing tracked in it stands for its files. */
export declare function listUntracked(store: Repository, workTree: string, tree: string): Promise<string[]>;
/** Whether a tree's own ignore files cover any of these paths. */
export declare function isAnyIgnored(store: Repository, tree: string, paths: string[]): Promise<boolean>;
export declare function toIgnorePattern(path: string): string;
/** The tree that a worktree holds now, given the one it held before, as `git add` would see it. */
export declare function snapshot(store: Repository, workTree: string, before: string, { ignored, choose }: SnapshotOptions): Promise<string>;
