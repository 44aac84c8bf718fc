import type { Cache, SeedingRun } from './types.ts';
export declare function findTransformCaches(run: SeedingRun): Cache[];
