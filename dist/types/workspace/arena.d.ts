import type { Isolation } from '../process/types.ts';
import type { Settings } from '../settings/schema.ts';
import type { JobContext } from '../support/context.ts';
import { SlotFolders } from './slot-folders.ts';
/** What all the work of one run shares: a scratch folder, the sandbox and the queue for test runs. */
export interface Arena {
    context: JobContext;
    isolation: Isolation;
    createFolder(prefix: string): Promise<string>;
    slots: SlotFolders;
    /** How many agents will want a worktree at once. */
    seats: number;
    /** Suites share ports and databases, so test runs take turns. */
    takeTurn<Result>(work: () => Promise<Result>): Promise<Result>;
}
export interface ArenaOptions {
    settings: Pick<Settings, 'sandbox' | 'sandbox_paths'>;
    /** What sandboxed commands must not see: checkouts, results, task files. */
    hidden: string[];
    seats?: number;
}
/** Runs `work` in a new arena and removes every trace of it afterwards. */
export declare function withArena<Result>(context: JobContext, { settings, hidden, seats }: ArenaOptions, work: (arena: Arena) => Promise<Result>): Promise<Result>;
