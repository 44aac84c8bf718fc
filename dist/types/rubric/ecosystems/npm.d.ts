import type { Ecosystem } from './ecosystem.ts';
export declare const npm: Ecosystem;
