import type { Settings } from '../settings/schema.ts';
import type { Arena } from './arena.ts';
import { type CommandPlan } from './commands.ts';
import { type StartingPoint } from './start.ts';
import { type Workspace } from './workspace.ts';
/** The workspaces that could be opened at one point, which differ in their commands. */
export interface Candidates {
    /** The likeliest first. */
    plans: [CommandPlan, ...CommandPlan[]];
    open: (plan: CommandPlan) => Workspace;
    /** The tree whose tests matter: a replay's solution, or else the start. */
    subject: string;
    /** The tree without the change. */
    trusted: string;
    changed: string[];
}
interface OpenOptions {
    /** With false worktrees hold the tracked files alone, for work that only reads them. */
    setup?: boolean;
    /** Shares setup and test runs with the arena's other workspaces of the same change. */
    isShared?: boolean;
    expectsReplay?: boolean;
}
/** Opens the likeliest workspace. */
export declare function openWorkspace(...request: Parameters<typeof findCandidates>): Promise<Workspace>;
export declare function findCandidates(arena: Arena, point: StartingPoint, settings: Settings, { setup, isShared, expectsReplay }?: OpenOptions): Promise<Candidates>;
/** The folder that the user stands in, from the top of the checkout. */
export declare function folderWithin(checkout: string, cwd: string): string | undefined;
export {};
