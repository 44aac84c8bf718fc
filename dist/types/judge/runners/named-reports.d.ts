import type { Report } from './types.ts';
/** Notes the files that `test_report` matches now. The function it resolves to reads only those written since. */
export declare function watchNamedReports(directory: string, glob?: string): Promise<() => Promise<Report[]>>;
