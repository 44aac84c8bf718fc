import { type Repository } from '../git/run.ts';
/** Names the merge base in a worktree's repository, so that an agent can read a large diff for itself. */
export declare const BASE_TAG = "patchrace-base";
/** The two folders of a slot: a worktree, and the repository that it alone belongs to. */
export declare function slotPaths(slot: string): {
    directory: string;
    gitDirectory: string;
};
/** The files, relative to a slot, by which the worktree and its repository find each other. */
export declare const WORKTREE_LINKS: string[];
/** Fills a slot with a worktree of a new repository that holds `start`, `base` if given, and no other commit. */
export declare function createPrivateRepository(store: Repository, slot: string, { start, base }: {
    start: string;
    base?: string;
}): Promise<void>;
