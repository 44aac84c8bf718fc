import type { Probe } from './types.ts';
/** pytest and unittest. The shims are for commands that set PYTHONPATH themselves. */
export declare const pythonProbe: Probe;
