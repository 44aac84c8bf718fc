import { type Repository } from './run.ts';
/** A pull request, or any range of commits that stands in for one. */
export interface Change {
    /** The merge base, as a full commit id. */
    base: string;
    head: string;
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
