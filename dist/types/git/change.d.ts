import { type Repository } from './run.ts';
/** A pull request, or any range of commits that stands in for one. */
export interface Change {
    /** The merge base, as a full commit id. */
    base: string;
    head: string;
    /** Where the base branch is now, if it has moved on. Tests then run on the merge of the two. */
    baseTip?: string;
    /** The base branch's name, which worktrees get as a ref. */
    baseBranch?: string;
    title: string;
    body: string;
    pullRequest?: number;
    /** The issue that the pull request closes, which a replay prefers to its text. */
    issue?: {
        title: string;
        body: string;
    };
}
/** The full id of the commit that a name points to, if there is one. */
export declare function findCommit(repository: Repository, name: string): Promise<string | undefined>;
export declare function resolveCommit(repository: Repository, name: string): Promise<string>;
export declare function findMergeBase(repository: Repository, base: string, head: string): Promise<string | undefined>;
/** The change from the merge base of two refs to the second, with commit messages for its text. */
export declare function readChange(repository: Repository, baseName: string, headName: string): Promise<Change>;
export type BaseTarget = Pick<Change, 'baseTip' | 'baseBranch'>;
/** The commit that a base's name stands for, and its branch if it names one, here or on a remote. */
export declare function readBaseTarget(repository: Repository, name: string): Promise<BaseTarget>;
