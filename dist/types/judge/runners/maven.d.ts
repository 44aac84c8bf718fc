import type { Probe } from './types.ts';
export declare const mavenProbe: Probe;
