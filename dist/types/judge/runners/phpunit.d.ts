import type { Probe } from './types.ts';
/** PHPUnit, and the runners built on it. A setting of PHP's own gets there however the interpreter is started. */
export declare const phpunitProbe: Probe;
