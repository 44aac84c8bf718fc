import type { Probe } from './types.ts';
/** `cargo test` and `cargo nextest run`, unless they are told to run no tests or to print them in another format. */
export declare const cargoProbe: Probe;
