import type { Ecosystem } from './types.ts';
export declare const cmake: Ecosystem;
