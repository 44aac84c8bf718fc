import type { Ecosystem } from './types.ts';
export declare const composer: Ecosystem;
