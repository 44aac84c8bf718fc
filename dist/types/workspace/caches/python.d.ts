import type { Cache, SeedingRun } from './types.ts';
export declare function findBytecode({ directory, virtualEnvironment, files, startedAt }: SeedingRun): Cache[];
