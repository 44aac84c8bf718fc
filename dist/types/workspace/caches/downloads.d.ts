import type { Cache, SeedingRun } from './types.ts';
export declare function findDownloads({ home, setupHome }: SeedingRun): Cache[];
