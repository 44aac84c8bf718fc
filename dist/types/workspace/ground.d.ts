import type { Repository } from '../git/run.ts';
import type { Settings } from '../settings/schema.ts';
import type { Arena } from './arena.ts';
import type { Lineage } from './caches/lineage.ts';
import { type History } from './history.ts';
import type { Pools } from './pools.ts';
import type { Start, StartingPoint } from './start.ts';
/** One setup's worktrees, and what the runs in them have left. */
export interface Installation {
    pools: Pools;
    /** That of its templates. */
    history: () => Promise<History>;
    lineages: Map<string, Lineage>;
    byProducts: Set<string>;
    hasAgents: boolean;
}
export declare class Ground {
    #private;
    readonly store: Repository;
    readonly warnings: Set<string>;
    /** The same object for the same setup. */
    readonly setupKey: (key: string) => {
        setup: string;
    };
    constructor(root: string, store: Repository, remove: () => Promise<void>);
    historyOf(point: StartingPoint, start: Start): Promise<History>;
    /** `create` is given the start of its slots' paths. The last user to leave frees the disk. */
    use(key: string, create: (prefix: string) => Installation): {
        installation: Installation;
        leave: () => Promise<void>;
    };
}
/** With `isShared`, the ground of an earlier job on the same change, if nothing that bears on a test run differs. */
export declare function openGround(arena: Arena, point: StartingPoint, settings: Settings, isShared: boolean): Promise<Ground>;
