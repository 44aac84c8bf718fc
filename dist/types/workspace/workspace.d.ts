import { type Repository } from '../git/run.ts';
import type { Settings } from '../settings/schema.ts';
import type { Arena } from './arena.ts';
import { type CommandPlan } from './commands.ts';
import { type Template } from './template.ts';
/** Where work starts: a commit or tree of a repository, or a set of files. `base` is also put in each worktree's repository. */
export type StartingPoint = {
    repository: Repository;
    start: string;
    base?: string;
} | {
    files: Record<string, string>;
};
/** A worktree that holds one tree with the result of setup, and nothing that anyone left there. */
export interface Worktree {
    directory: string;
    gitDirectory: string;
    /** What a command needs in order to use this tree's tools and code. */
    toolchain: {
        env: Record<string, string>;
        pathPrefix: string[];
        readable: string[];
        home?: string;
    };
    template: Pick<Template, 'products' | 'edits'>;
}
export interface Workspace {
    arena: Arena;
    settings: Settings;
    /** Holds every tree that `lease` can be given, and reads the user's objects. */
    store: Repository;
    startCommit: string;
    startTree: string;
    commands: CommandPlan;
    /** Submodules that could not be filled, and the like. */
    warnings: Set<string>;
    /** Lends a worktree of `tree`. Setup runs at the first call, and again only for other dependencies. */
    lease<Result>(tree: string, work: (worktree: Worktree) => Promise<Result>): Promise<Result>;
    /** Says that leases will come one at a time from now on, so that spare worktrees can go while the tests run. */
    windDown(): void;
    /** Frees the disk early. The arena does it otherwise. */
    close(): Promise<void>;
}
/** With `setup: false` worktrees hold the tracked files alone, for work that only reads them. */
export declare function openWorkspace(arena: Arena, point: StartingPoint, settings: Settings, { setup }?: {
    setup?: boolean | undefined;
}): Promise<Workspace>;
