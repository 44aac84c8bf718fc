import type { Cache, SeedingRun } from './types.ts';
export declare function findGoCaches(run: SeedingRun): Promise<Cache[]>;
