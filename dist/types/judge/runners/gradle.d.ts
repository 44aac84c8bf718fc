import type { Probe } from './types.ts';
/** Gradle runs the init scripts in its home however it was started, also by a wrapper. */
export declare const gradleProbe: Probe;
