interface Worktree {
    directory: string;
    /** Runs a shell line there, in isolation: setup may have put commands in the repository's git config. */
    run: (line: string) => Promise<unknown>;
}
/** Runs `work` while the paths are out of the worktree. Whatever it puts in their place is dropped. */
export declare function withoutPaths<Result>(worktree: Worktree, paths: string[], work: () => Promise<Result>): Promise<Result>;
export {};
