import { type Repository } from '../git/run.ts';
/** The untracked files and folders of a worktree that holds `tree`, as ignore patterns. */
export declare function untrackedPatterns(store: Repository, workTree: string, tree: string): Promise<string[]>;
/** The tree that a worktree holds now, given the one it held before. New files that are ignored stay out. */
export declare function snapshot(store: Repository, workTree: string, before: string, ignored: string[]): Promise<string>;
