import type { Report } from './types.ts';
/** `stderr` is searched only for the words that explain a file which the runner never finished. */
export declare function readProbeReports(folder: string, keys: ReadonlyMap<string, string>, stderr: string, stages: ReadonlyMap<string, string>): Promise<Report[]>;
