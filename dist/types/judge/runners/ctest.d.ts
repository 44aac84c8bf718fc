import type { Probe } from './types.ts';
/** CTest, called by name or through the `test` target. */
export declare const ctestProbe: Probe;
