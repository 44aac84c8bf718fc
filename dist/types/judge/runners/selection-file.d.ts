import type { TestRunRequest } from './types.ts';
/** Tells the probes what to run, with real paths. assets/probes/selection.cjs reads it. */
export declare function writeSelection({ selection, directory, reportDirectory }: TestRunRequest): Promise<void>;
