import type { Ecosystem } from './ecosystem.ts';
export declare const goModules: Ecosystem;
