import type { Probe } from './types.ts';
/** `go test`, unless it is told to run no tests. gotestsum calls it by name, also when go itself starts gotestsum. */
export declare const goProbe: Probe;
