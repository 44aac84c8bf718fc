import type { Probe } from './types.ts';
export declare const PROBES: readonly Probe[];
