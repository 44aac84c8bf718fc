import type { Cache, SeedingRun } from './types.ts';
export declare function findTypeScriptCaches(run: SeedingRun): Cache[];
