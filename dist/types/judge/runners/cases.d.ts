import type { Report, TestCase } from './types.ts';
/**
 * One list from all reports. Where two reports name the same test the worse result stands, so a report that the code
 * under test adds cannot outvote the runner's.
 */
export declare function mergeCases(reports: readonly Report[], roots: readonly string[]): TestCase[];
