import type { Cache, Place, SeedingRun } from './types.ts';
export interface Seed {
    folder: string;
    run: SeedingRun;
    caches: Cache[];
}
/** One path of a cache. */
export interface Part {
    root: Cache['root'];
    path: string;
    /** Its name in the seed and in each copy. */
    name: string;
}
/** Keeps the run's caches in `folder`. Undefined if it left none. */
export declare function takeSeed(run: SeedingRun, folder: string): Promise<Seed | undefined>;
/** The parts of the seed that cannot change the result of a run in this place. */
export declare function usableParts({ run, caches }: Seed, { tree, directory, setupHome }: Place): Promise<Part[]>;
