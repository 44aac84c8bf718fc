import type { Report, TestCase } from './types.ts';
export declare const TITLE_LIMIT = 1000;
/**
 * One list from all reports. Where two reports name the same test the worse result stands, so a report that the code
 * under test adds cannot outvote the runner's.
 */
export declare function mergeCases(reports: readonly Report[], roots: readonly string[]): TestCase[];
/** The files in which these reports have tests, as `mergeCases` names them. */
export declare function filesOf(reports: readonly Report[], roots: readonly string[]): string[];
