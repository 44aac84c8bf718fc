import { type Repository } from '../git/run.ts';
import { type Merged } from './merge.ts';
export interface RepositoryPoint {
    repository: Repository;
    /** A commit, or a tree of uncommitted work on top of `parent`. */
    start: string;
    parent?: string;
    /** The merge base of the change that ends at `start`. */
    base?: string;
    baseTip?: string;
    baseBranch?: string;
    /** Further commits whose trees will be tested. They get into no worktree's history. */
    later?: string[];
}
export type StartingPoint = RepositoryPoint | {
    files: Record<string, string>;
};
export interface Revision {
    commit: string;
    tree: string;
}
export interface Start extends Revision {
    /** The start without the merge, which is what a patch has to apply to. */
    branch: Revision;
    /** What the change is compared with: the base's tip if that was merged in, else the merge base. */
    base?: Revision;
    /** Paths that keep the change from merging with its base's tip. The branch is then tested alone. */
    conflicts: string[];
    /** What the reader should know of a merge that was made or could not be. */
    note?: string;
}
export declare function findStart(store: Repository, point: StartingPoint): Promise<Start>;
/** A replay starts at the merge base whatever has been merged since, as a later commit may hold the answer. */
export declare function replayPointOf({ repository, start, base, baseBranch, later, }: RepositoryPoint): RepositoryPoint | undefined;
/** A tree that was made from the start, as the same work on the branch alone. */
export declare function onBranch(store: Repository, { tree: merged, branch }: Start, tree: string): Promise<Merged>;
/** A tree that was made from the branch, as the same work on the start. */
export declare function onStart(store: Repository, { tree: merged, branch }: Start, tree: string): Promise<Merged>;
