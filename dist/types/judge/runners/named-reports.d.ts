import type { FileReport, TestRunRequest } from './types.ts';
interface NamedReports {
    reports: FileReport[];
    /** A sentence for the user, when not all could be read. */
    problem?: string;
}
/** Notes the files that `test_report` matches now. The function it resolves to reads only those written since. */
export declare function watchNamedReports({ directory, reportGlob, workingDirectory, }: TestRunRequest): Promise<() => Promise<NamedReports>>;
export {};
