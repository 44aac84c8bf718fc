import type { Ecosystem } from './types.ts';
export declare const ECOSYSTEMS: readonly Ecosystem[];
