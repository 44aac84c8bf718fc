import type { Repository } from '../../git/run.ts';
import type { EntryChange } from '../object-store.ts';
/** Where a command runs. */
export interface Place {
    tree: string;
    directory: string;
    /** The home that setup filled, and that the command's own inherits from. */
    setupHome?: string;
    virtualEnvironment?: string;
}
/** A run on a trusted tree that has just ended. */
export interface SeedingRun extends Place {
    store: Repository;
    home: string;
    /** The tracked files. */
    files: string[];
    startedAt: number;
}
/** How a later run differs from the one that made a cache. */
export interface Difference {
    changes: EntryChange[];
    isSameSetup: boolean;
}
/** What one tool left that later runs may start from. */
export interface Cache {
    /** A cache in the worktree may name that worktree, and so is used in no other. */
    root: 'home' | 'directory';
    /** Folders or files, from the root. */
    paths: string[];
    /** Whether something below one of the paths is part of the cache. A folder that is not is left out whole. */
    keeps?: (path: string) => boolean;
    /** Whether the tool would come to the same result with the cache as without it. */
    holdsDespite: (difference: Difference) => boolean;
    /** Last touches to the kept copy of each path. */
    finish?: (copy: string) => void;
}
export type CacheFinder = (run: SeedingRun) => Cache[] | Promise<Cache[]>;
