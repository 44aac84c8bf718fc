import type { Probe } from './types.ts';
/** node:test, jest, vitest and mocha. The shim is for scripts that set NODE_OPTIONS themselves. */
export declare const nodeProbe: Probe;
