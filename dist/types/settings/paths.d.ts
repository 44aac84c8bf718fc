/** The maps whose keys are paths that get written in a worktree. */
export declare const PATH_MAPS: string[];
/** Refuses a path that would lead out of a worktree or into its git directory, on any system. */
export declare function checkPath(path: string, place: string, name: string): void;
