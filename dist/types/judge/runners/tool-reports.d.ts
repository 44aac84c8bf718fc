import type { FileReport, Probe, TestRunRequest } from './types.ts';
/**
 * Shell lines for a shim that set `$report` to a new, empty file for the runner to fill. One that stays empty shows a
 * runner that started and never reached its end.
 */
export declare function newReportFile(runner: string): string;
/** Reads the report files that the runners were told to write. */
export declare function readToolReports(probes: readonly Probe[], { reportDirectory, directory }: TestRunRequest): Promise<FileReport[]>;
