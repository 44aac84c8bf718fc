import type { Probe } from './types.ts';
/** `go test`, unless it is told to run no tests or to change folder first. */
export declare const goProbe: Probe;
