import type { Isolation } from '../process/types.ts';
import type { Settings } from '../settings/schema.ts';
import type { JobContext } from '../support/context.ts';
import { Clock } from './clock.ts';
import type { Ground } from './ground.ts';
import { SlotFolders } from './slot-folders.ts';
/** What outlasts one job when several follow each other on the same change. */
export interface SharedWork {
    scratch: string;
    slots: SlotFolders;
    clock: Clock;
    /** By the change and the settings that they were made for. */
    grounds: Map<string, Promise<Ground>>;
    /** The homes that each home was filled from, since one job may run in a home that another made. */
    inheritedBy: Map<string, string[]>;
    /** A later job may replay the change, so setup is best done at its merge base. */
    expectsReplay: boolean;
    /** Suites share ports and databases, so test runs take turns. */
    takeTurn<Result>(work: () => Promise<Result>): Promise<Result>;
}
/** Jobs hand their context on whole, so this reaches `withArena` without being one of their options. */
export interface SharingContext extends JobContext {
    shared?: SharedWork;
}
/** What all the work of one job shares: a scratch folder, the sandbox, the clock and the queue for test runs. */
export interface Arena extends SharedWork {
    /** Its signal also aborts at the time limit. */
    context: JobContext;
    isolation: Isolation;
    createFolder(prefix: string): Promise<string>;
    /** How many agents will want a worktree at once. */
    seats: number;
}
interface SharingOptions {
    limitSeconds?: number;
    expectsReplay?: boolean;
}
export interface ArenaOptions extends Pick<SharingOptions, 'limitSeconds'> {
    settings: Pick<Settings, 'sandbox' | 'sandbox_paths'>;
    /** What sandboxed commands must not see: checkouts, results, task files. */
    hidden: string[];
    seats?: number;
}
/** Lets the jobs in `work` share their setup, their test runs and their clock, and removes every trace afterwards. */
export declare function withSharedWork<Result>({ env }: JobContext, { limitSeconds, expectsReplay }: SharingOptions, work: (shared: SharedWork) => Promise<Result>): Promise<Result>;
export declare function withArena<Result>(context: SharingContext, { settings, hidden, seats, limitSeconds }: ArenaOptions, work: (arena: Arena) => Promise<Result>): Promise<Result>;
export {};
