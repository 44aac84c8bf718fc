import type { RawCase, ReportFormat } from './types.ts';
export interface TrxCase extends RawCase {
    /** With its namespace, and with `+` before a nested class. */
    className: string;
}
export declare function readTrx(text: string): {
    cases: TrxCase[];
    complete: boolean;
};
export declare const trx: ReportFormat;
