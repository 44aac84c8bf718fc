import { type BaseTarget } from './change.ts';
import { type Repository } from './run.ts';
export interface DefaultBranch {
    /** Its local and remote copies, as full refs. Either may be behind the other. */
    refs: string[];
    /** The local copy, when that is the branch checked out. */
    current: string | undefined;
    name: string;
}
/** The branch that a remote calls its default, else one with a usual name, else the only branch. */
export declare function findDefaultBranch(repository: Repository): Promise<DefaultBranch | undefined>;
/** The commit from which `head` left the default branch. */
export declare function findForkPoint(repository: Repository, head: string): Promise<{
    base: string;
    name: string;
    refs: string[];
}>;
/** The tip that a change would merge into: that of the named base, or the latest copy of the default branch. */
export declare function findBaseTarget(repository: Repository, baseName: string | undefined, head: string): Promise<BaseTarget>;
