import type { Report } from './types.ts';
/** `writtenAt` is the file's ctime in nanoseconds. */
type NamedReport = Report & {
    writtenAt: bigint;
};
/** Notes the files that `test_report` matches now. The function it resolves to reads only those written since. */
export declare function watchNamedReports(directory: string, glob?: string): Promise<() => Promise<NamedReport[]>>;
export {};
