import type { Probe } from './types.ts';
/** `cargo test`, unless it is told to run no tests or to print them in another format. */
export declare const cargoProbe: Probe;
