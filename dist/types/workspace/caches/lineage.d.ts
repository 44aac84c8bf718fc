import type { Repository } from '../../git/run.ts';
import type { CommandResult } from '../../process/types.ts';
import type { Arena } from '../arena.ts';
import type { Place } from './types.ts';
type Work = (home: string) => Promise<CommandResult>;
export declare class Lineage {
    #private;
    constructor(arena: Arena, store: Repository);
    /** The worktree in which the seed was built. Caches are keyed by paths, so it is where they serve best. */
    get directory(): string | undefined;
    /** Lends a new home, with the caches in place. With `seeds`, what the work builds is kept if nothing is yet. */
    run(place: Place, seeds: boolean, work: Work): Promise<CommandResult>;
    close(): Promise<void>;
}
export {};
