import type { Ecosystem } from './ecosystem.ts';
export declare const ECOSYSTEMS: readonly Ecosystem[];
