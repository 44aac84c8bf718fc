import type { Probe, TestRunRequest } from './types.ts';
/** Writes each shim into a folder of its own, and resolves to those folders, for PATH. */
export declare function writeShims(probes: readonly Probe[], request: TestRunRequest): Promise<string[]>;
/** The shell line that hands a shim's arguments to a script in assets/probes/tools. */
export declare function standIn(script: string): string;
