import type { Cache, SeedingRun } from './types.ts';
export declare function findCargoCaches(run: SeedingRun): Cache[];
