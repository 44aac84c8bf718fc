import type { Repository } from '../git/run.ts';
import type { Settings } from '../settings/schema.ts';
import type { Arena } from './arena.ts';
import { Lineage } from './caches/lineage.ts';
import type { CommandPlan } from './commands.ts';
import type { Installation } from './ground.ts';
import type { History } from './history.ts';
import { type TreeSource } from './lay.ts';
import type { Start } from './start.ts';
import { type Template } from './template.ts';
import { type Toolchain } from './toolchain.ts';
import type { Variables } from './variables.ts';
/** A clone that holds one tree with the result of setup, and nothing that anyone left there. */
export interface Worktree {
    directory: string;
    toolchain: Toolchain;
    template: Pick<Template, 'products' | 'edits'>;
}
export interface Workspace {
    arena: Arena;
    settings: Settings;
    /** Holds every tree that `lease` can be given, and reads the user's objects. */
    store: Repository;
    checkout?: string;
    start: Start;
    startTree: string;
    commands: CommandPlan;
    /** The same object in workspaces where a command gives the same result on the same tree. */
    setupKey: object;
    variables: Variables;
    /** The caller's variables as setup, tests and lint get them in a worktree. */
    variablesFor: (directory: string) => Record<string, string>;
    /** What tests and lint wrote in their worktrees before any agent began. */
    byProducts: ReadonlySet<string>;
    /** Submodules that could not be filled, and the like. */
    warnings: Set<string>;
    /** Resolves once setup has worked at the start, and throws a SetupError otherwise. */
    setUp(): Promise<void>;
    /** Lends a worktree for checks. Setup runs at the first call, and again only where its result could differ. */
    lease<Result>(tree: string, work: (worktree: Worktree) => Promise<Result>, lineage?: Lineage): Promise<Result>;
    /** The build caches that the runs under this name share. */
    lineage(name: string): Lineage;
    /** Lends a worktree with the start's setup, which has never seen another tree. */
    leaseToAgent<Result>(tree: string, work: (worktree: Worktree) => Promise<Result>): Promise<Result>;
    /** The checkout's files and folders that worktrees neither get nor make for themselves. */
    listWithheldFiles(): Promise<string[]>;
    /** Says that leases will come one at a time from now on, so that spare worktrees can go while the tests run. */
    windDown(): void;
    /** Frees the disk early. The arena does it otherwise. */
    close(): Promise<void>;
}
/** What the workspaces of one starting point share. */
export interface Site extends Pick<Workspace, 'arena' | 'settings' | 'store' | 'checkout' | 'start' | 'variables' | 'variablesFor' | 'warnings'> {
    source: TreeSource;
    history: () => Promise<History>;
}
export declare function createWorkspace(site: Site, installation: Installation, own: Pick<Workspace, 'commands' | 'setupKey' | 'close'>): Workspace;
