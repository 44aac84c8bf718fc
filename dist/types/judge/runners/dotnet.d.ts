import type { Probe } from './types.ts';
/** `dotnet test`, unless it is told to run no tests. */
export declare const dotnetProbe: Probe;
