import type { RawCase } from './types.ts';
/**
 * Keeps the last try of each test where a report lists every try as a case. Two tests of one name look the same, so a
 * failure gives way to a pass only when the runner itself, as `runnerPassed` tells, saw nothing wrong in the end.
 */
export declare function withoutEarlierTries(cases: readonly RawCase[], runnerPassed: boolean): RawCase[];
