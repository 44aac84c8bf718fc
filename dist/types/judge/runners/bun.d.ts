import type { Probe } from './types.ts';
/** `bun test`, through its JUnit reporter. */
export declare const bunProbe: Probe;
