import type { RawCase, ReportFormat } from './types.ts';
/** One `<testcase>`, before its parts are joined into titles. */
export interface JunitCase extends Omit<RawCase, 'titles'> {
    /** The suites around it, from the outermost. */
    suites: string[];
    className: string;
    name: string;
}
export declare function readJunit(text: string): {
    cases: JunitCase[];
    complete: boolean;
};
export declare const junit: ReportFormat;
