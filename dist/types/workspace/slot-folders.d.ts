import type { Environment } from '../support/context.ts';
/** The folders of worktrees, which take long to fill and to remove, so that both happen beside other work. */
export declare class SlotFolders {
    #private;
    constructor(env: Environment);
    /** Notes that a folder is being filled, and gives the same promise back. Nobody has to wait for it. */
    track<Result>(path: string, filling: Promise<Result>): Promise<Result>;
    /** Removes the folders at or under a path, each once it is filled. What will not go is left to the parent's removal. */
    discard(root: string): Promise<void>;
}
